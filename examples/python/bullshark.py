"""One Bullshark process. It knows nothing of Lockstep."""

from collections import deque
from dataclasses import dataclass

from dag import Batch, Dag, Ref, Vertex


@dataclass(frozen=True)
class Committee:
    n: int
    f: int

    @property
    def quorum(self) -> int:
        return self.n - self.f


class Bullshark:
    def __init__(self, process: int, committee: Committee) -> None:
        self.process = process
        self.committee = committee
        self.queue: deque[str] = deque()
        self.buffer: dict[Ref, Vertex] = {}
        self.dag = Dag(committee.n)
        self.round = 0
        self.committed: list[int] = []
        self.delivered: list[Batch] = []

    def propose(self, block: str) -> None:
        self.queue.append(block)

    def receive(self, sender: int, vertex: Vertex) -> None:
        if vertex.ref not in self.dag.vertices and self._is_well_formed(sender, vertex):
            self.buffer[vertex.ref] = vertex
            self._drain_buffer()

    def advance(self, vertex_id: int) -> Vertex | None:
        strong = frozenset(self.dag.rounds[self.round].values())
        if not self.queue or len(strong) < self.committee.quorum:
            return None
        ref = Ref(self.round + 1, self.process, vertex_id)
        vertex = Vertex(ref, self.queue.popleft(), strong, self._stragglers(strong))
        self.dag.add(vertex)
        if self.round > 0 and self.round % 2 == 0:
            self._try_wave(self.round // 2, strong)
        self.round += 1
        self._drain_buffer()
        return vertex

    def _is_well_formed(self, sender: int, vertex: Vertex) -> bool:
        own = vertex.ref
        return (
            sender == own.creator
            and own.round >= 1
            and all(parent.round == own.round - 1 for parent in vertex.strong)
            and len({parent.creator for parent in vertex.strong}) >= self.committee.quorum
            and all(parent.round <= own.round - 2 for parent in vertex.weak)
        )

    def _drain_buffer(self) -> None:
        # Parents are in lower rounds, so one pass upwards is enough.
        for ref in sorted(self.buffer):
            vertex = self.buffer[ref]
            if ref.round <= self.round and vertex.strong | vertex.weak <= self.dag.vertices.keys():
                self.dag.add(self.buffer.pop(ref))

    def _stragglers(self, strong: frozenset[Ref]) -> frozenset[Ref]:
        observed = self.dag.history(strong, set())
        weak = set()
        for ref in sorted(self.dag.vertices, reverse=True):
            if ref not in observed:
                weak.add(ref)
                observed |= self.dag.history([ref], observed)
        return frozenset(weak)

    def _leader(self, wave: int) -> Ref | None:
        return self.dag.rounds[2 * wave - 1].get((wave - 1) % self.committee.n + 1)

    def _try_wave(self, wave: int, voters: frozenset[Ref]) -> None:
        leader = self._leader(wave)
        votes = sum(leader in self.dag.vertices[voter].strong for voter in voters)
        if leader is None or votes < self.committee.f + 1:
            return
        chain = [(wave, leader)]
        for earlier in range(wave - 1, max(self.committed, default=0), -1):
            candidate = self._leader(earlier)
            if candidate is not None and self.dag.has_strong_path(leader, candidate):
                leader = candidate
                chain.append((earlier, leader))
        for number, anchor in reversed(chain):
            self.committed.append(number)
            self.delivered.append(self.dag.deliver([anchor]))
