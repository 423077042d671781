"""Vertices in rounds, and the walks over them that both protocols need."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from typing import Any


@dataclass(frozen=True, order=True)
class Ref:
    """Names a vertex. The order of the fields is the order within a batch."""

    round: int
    creator: int
    id: int


@dataclass(frozen=True)
class Vertex:
    ref: Ref
    block: str = ""
    strong: frozenset[Ref] = frozenset()
    weak: frozenset[Ref] = frozenset()

    @staticmethod
    def from_json(json: dict[str, Any]) -> "Vertex":
        def ref(of: dict[str, Any]) -> Ref:
            return Ref(of["round"], of["creator"], of["id"])

        strong, weak = (frozenset(map(ref, json[key])) for key in ("parents", "weakParents"))
        return Vertex(ref(json), json["block"], strong, weak)

    def to_json(self) -> dict[str, Any]:
        return {
            **asdict(self.ref),
            "block": self.block,
            "parents": [asdict(parent) for parent in sorted(self.strong)],
            "weakParents": [asdict(parent) for parent in sorted(self.weak)],
        }


@dataclass(frozen=True)
class Batch:
    anchors: list[int]
    vertices: list[int]


class Dag:
    """Holds at most one vertex per creator and round, as reliable broadcast ensures."""

    def __init__(self, n: int) -> None:
        self.vertices: dict[Ref, Vertex] = {}
        self.rounds: dict[int, dict[int, Ref]] = defaultdict(dict)
        for process in range(1, n + 1):
            self.add(Vertex(Ref(0, process, process)))
        self._delivered = set(self.vertices)  # so that no batch holds genesis

    def add(self, vertex: Vertex) -> None:
        self.vertices[vertex.ref] = vertex
        self.rounds[vertex.ref.round][vertex.ref.creator] = vertex.ref

    def history(self, roots: Iterable[Ref], known: set[Ref]) -> set[Ref]:
        """What the roots observe, less `known`, which must hold its own history."""
        found: set[Ref] = set()
        stack = list(roots)
        while stack:
            ref = stack.pop()
            if ref not in found and ref not in known:
                found.add(ref)
                stack += self.vertices[ref].strong | self.vertices[ref].weak
        return found

    def has_strong_path(self, start: Ref, end: Ref) -> bool:
        reached = {start}
        for _ in range(start.round - end.round):
            reached = {parent for ref in reached for parent in self.vertices[ref].strong}
        return end in reached

    def deliver(self, anchors: list[Ref]) -> Batch:
        """Cuts the next batch: all that any anchor observes and no earlier batch held."""
        fresh = self.history(anchors, self._delivered)
        self._delivered |= fresh
        return Batch([anchor.id for anchor in anchors], [ref.id for ref in sorted(fresh)])
