"""Aleph's ordering phase: virtual voting on a DAG in rounds. It knows nothing of Lockstep."""

from collections.abc import Callable

from dag import Batch, Dag, Ref, Vertex


class Aleph:
    def __init__(self, n: int, f: int, coin_period: int, toss: Callable[[int], bool]) -> None:
        self._quorum = n - f
        self._coin_period = coin_period
        self._toss = toss
        self._dag = Dag(n)
        self._next_frame = 1
        self._votes: dict[tuple[Ref, Ref], bool] = {}

    def add(self, vertex: Vertex) -> list[Batch]:
        """Takes a vertex whose parents it has, and returns the batches that this delivers."""
        self._dag.add(vertex)
        batches = []
        # Frames are delivered in order and a late witness is never famous, so an orderer
        # loses nothing by holding only the next frame's elections.
        while self._dag.rounds[self._next_frame + 2]:
            fame = {ref: self._fame(ref) for ref in self._dag.rounds[self._next_frame].values()}
            if None in fame.values():
                break
            batches.append(self._dag.deliver([ref for ref in fame if fame[ref]]))
            self._next_frame += 1
            self._votes.clear()
        return batches

    def _fame(self, candidate: Ref) -> bool | None:
        distance = 2
        while voters := self._dag.rounds[candidate.round + distance]:
            if distance % self._coin_period != 0:
                for voter in voters.values():
                    majority, overwhelming = self._tally(voter, candidate)
                    if overwhelming:
                        return majority
            distance += 1
        return None

    def _tally(self, voter: Ref, candidate: Ref) -> tuple[bool, bool]:
        votes = [self._vote(parent, candidate) for parent in self._dag.vertices[voter].strong]
        yes, no = votes.count(True), votes.count(False)
        return yes >= no, max(yes, no) >= self._quorum

    def _vote(self, voter: Ref, candidate: Ref) -> bool:
        distance = voter.round - candidate.round
        if distance == 1:
            return candidate in self._dag.vertices[voter].strong
        if (voter, candidate) not in self._votes:
            majority, overwhelming = self._tally(voter, candidate)
            by_coin = distance % self._coin_period == 0 and not overwhelming
            self._votes[voter, candidate] = self._toss(voter.id) if by_coin else majority
        return self._votes[voter, candidate]
