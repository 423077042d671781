package dev.lockstep.conformance.reference;

import dev.lockstep.reference.internal.construction.Structured;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.delivery.Delivery;
import dev.lockstep.reference.node.Ref;
import dev.lockstep.reference.node.Vertex;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Mistakes in the Aleph variant. */
final class AlephMutants {
  private AlephMutants() {}

  static List<Mutant> all() {
    return Stream.of(construction(), ordering(), delivery()).flatMap(List::stream).toList();
  }

  private static List<Mutant> construction() {
    return List.of(
        mutant(
            "accepts-stale-strong-parents",
            "Does not check the rounds of strong parents.",
            Slot.VERTEX_VALIDITY.with(
                (rounds, setup) ->
                    (sender, vertex) ->
                        rounds.validity().accepts(sender, withFreshParents(vertex)))),
        mutant(
            "newest-block-first",
            "Puts the newest waiting block in its vertex.",
            Slot.PROPOSER.with((rounds, setup) -> newestFirst(rounds.proposer()))),
        mutant(
            "restart-loses-queue",
            "Keeps waiting blocks in memory only.",
            RestartFaults.loses(store -> store.queue().clear())),
        mutant(
            "restart-strands-buffer",
            "Keeps its buffer in a restart, but not the index that wakes it.",
            RestartFaults.leavesBufferUnindexed()));
  }

  private static List<Mutant> ordering() {
    return List.of(
        mutant(
            "weak-parents-vote",
            "Collects votes from weak parents too.",
            Slot.REFERENCES.is((dag, vertex) -> vertex.parents())),
        mutant("tie-votes-no", "Votes no on a tie.", VotingFaults.tieVotesNo()),
        mutant(
            "decides-on-2f-plus-1",
            "Decides fame with 2F + 1 equal votes, which at N = 5 is no quorum.",
            Thresholds.twoFPlusOne(Slot.VOTE_QUORUM)),
        mutant(
            "coin-round-decides", "Decides fame in a coin round.", VotingFaults.coinRoundDecides()),
        mutant(
            "coin-overrides-quorum",
            "Votes its coin bit in a coin round even against a quorum.",
            VotingFaults.coinOverridesQuorum()),
        mutant(
            "never-tosses-coin",
            "Votes with the majority in a coin round.",
            VotingFaults.majorityInCoinRound()),
        mutant(
            "coin-inverted",
            "Votes the opposite of its coin bit.",
            Slot.COIN.with((vote, setup) -> vote.coin().negate())),
        mutant(
            "coin-rounds-by-frame",
            "Finds coin rounds from the voter's frame, not its distance to the candidate.",
            VotingFaults.coinRoundsByFrame()),
        mutant(
            "frame-closes-on-quorum",
            "Decides a frame once a quorum of its witnesses is decided.",
            Slot.CLOSING.with(
                (voting, setup) ->
                    (witnesses, fame) ->
                        voting.closing().isDecided(witnesses, fame)
                            || witnesses.stream().filter(w -> fame.containsKey(w.id())).count()
                                >= setup.quorum())),
        mutant(
            "late-witness-famous",
            "Makes a witness famous that arrives after its frame is decided.",
            VotingFaults.onLateWitness((store, witness) -> store.fame().put(witness.id(), true))),
        mutant(
            "restart-forgets-elections",
            "Does not reopen, after a restart, the elections that were under way.",
            RestartFaults.doesNotRecount()));
  }

  private static List<Mutant> delivery() {
    return List.of(
        mutant(
            "frames-out-of-order",
            "Delivers each frame as soon as it is decided.",
            VotingFaults.deliversAsDecided()),
        mutant(
            "one-anchor-a-frame",
            "Takes only the famous witness of the lowest creator as an anchor.",
            Slot.ANCHORS.is(famous -> famous.stream().sorted(Delivery.BY_ROUND).limit(1).toList())),
        mutant(
            "batch-by-id",
            "Sorts a batch by id alone.",
            Slot.ORDER.is((anchors, batch) -> Comparator.comparingInt(Entry::id))),
        mutant(
            "restart-delivers-again",
            "Forgets in a restart what it has delivered, so the next frame brings it again.",
            RestartFaults.forgetsWhatWasSequenced()));
  }

  private static Vertex withFreshParents(Vertex vertex) {
    List<Ref> strong =
        vertex.strong().stream()
            .map(p -> new Ref(p.id(), p.creator(), vertex.round() - 1))
            .toList();
    return new Vertex(vertex.ref(), vertex.block(), strong, vertex.weak());
  }

  private static Structured.Proposer newestFirst(Structured.Proposer proposer) {
    return (store, self, id) -> {
      Deque<String> queue = store.queue();
      if (queue.isEmpty()) {
        return Optional.empty();
      }
      queue.addFirst(queue.removeLast());
      Optional<Vertex> vertex = proposer.next(store, self, id);
      if (vertex.isEmpty()) {
        queue.addLast(queue.removeFirst());
      }
      return vertex;
    };
  }

  private static Mutant mutant(String fault, String description, Swap swap) {
    return new Mutant("aleph", fault, description, swap);
  }
}
