package dev.lockstep.conformance.reference;

import dev.lockstep.node.Setup;
import dev.lockstep.reference.internal.construction.Structured;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.internal.delivery.Delivery;
import dev.lockstep.reference.internal.delivery.Sequencer;
import dev.lockstep.reference.internal.ordering.Gpc;
import dev.lockstep.reference.internal.protocol.Waves;
import dev.lockstep.reference.node.Vertex;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Mistakes in Bullshark. */
final class BullsharkMutants {
  private BullsharkMutants() {}

  static List<Mutant> all() {
    return Stream.of(construction(), ordering(), delivery()).flatMap(List::stream).toList();
  }

  private static List<Mutant> construction() {
    return List.of(
        mutant(
            "accepts-2f-plus-1-parents",
            "Accepts 2F + 1 strong parents, which at N = 5 is no quorum.",
            Thresholds.twoFPlusOne(Slot.PARENT_QUORUM)),
        mutant(
            "accepts-any-weak-parent",
            "Does not check that weak parents are older than strong ones.",
            Slot.VERTEX_VALIDITY.with(
                (rounds, setup) ->
                    (sender, v) ->
                        rounds
                            .validity()
                            .accepts(
                                sender, new Vertex(v.ref(), v.block(), v.strong(), List.of())))),
        mutant(
            "links-first-quorum-only",
            "Takes as strong parents only the first quorum to arrive.",
            Slot.STRONG_PARENTS.with(
                (next, setup) ->
                    (dag, round) -> dag.layer(round).stream().limit(setup.quorum()).toList())),
        mutant(
            "refusal-drops-block",
            "Takes a block off the queue before it finds that it cannot advance.",
            Slot.PROPOSER.with((rounds, setup) -> dropsBlockOnRefusal(rounds.proposer()))),
        mutant(
            "short-cascade",
            "Adds at most three buffered vertices in one step.",
            IntakeFaults.stopsCascadeAfter(3)),
        mutant(
            "restart-loses-buffer",
            "Keeps its buffer in memory only.",
            RestartFaults.loses(store -> store.buffer().clear())));
  }

  private static List<Mutant> ordering() {
    return List.of(
        mutant(
            "commits-on-sight",
            "Lets a leader vote for itself and be decided by that one vote.",
            Slot.ORDERING.with(
                (protocol, setup) -> commitsOnSight((Gpc) protocol.ordering(), setup))),
        mutant(
            "low-commit-threshold",
            "Decides a wave with F votes.",
            Thresholds.stake(Slot.COMMIT_THRESHOLD, Setup::f)),
        mutant(
            "high-commit-threshold",
            "Wants 2F + 1 votes, as DAG-Rider does.",
            Thresholds.twoFPlusOne(Slot.COMMIT_THRESHOLD)),
        mutant(
            "leader-cannot-vote",
            "Does not count the vote of the leader's own next vertex.",
            Slot.VOTE.with(
                (gpc, setup) ->
                    (dag, voter, leader) ->
                        voter.creator() != leader.creator()
                            && gpc.vote().holds(dag, voter, leader))),
        mutant(
            "leaders-rotate-by-round",
            "Moves to the next leader every round rather than every wave.",
            Slot.LEADERS.with(
                (gpc, setup) -> new Waves(setup.waveLength(), wave -> setup.leader(2 * wave - 1)))),
        mutant(
            "commits-unrelated-leaders",
            "Commits every earlier leader that it has, related or not.",
            Slot.RELATION.is((dag, later, earlier) -> true)),
        mutant(
            "chain-from-newest-anchor",
            "Tests each earlier leader against the decided one, not the next in the chain.",
            Slot.CHAIN.is(ChainFaults::fromNewestAnchor)),
        mutant(
            "chain-stops-at-gap",
            "Ends a chain at the first wave whose leader is skipped.",
            ChainFaults.altered(ChainFaults::untilFirstGap)),
        mutant(
            "chain-of-two", "Commits at most one leader indirectly.", ChainFaults.keepsNewest(2)),
        mutant(
            "restart-commits-again",
            "Forgets its last decided wave in a restart, and commits its leaders again.",
            RestartFaults.loses(store -> store.committed().clear())));
  }

  private static List<Mutant> delivery() {
    return List.of(
        mutant(
            "indirect-batch-differs",
            "Cuts the batch of an indirectly committed leader at the wave before, and of no other.",
            Slot.DELIVERY.with((protocol, setup) -> shallowIfIndirect(protocol.delivery(), setup))),
        mutant(
            "redelivery-sequenced-again",
            "Sequences an old vertex again when the network redelivers it.",
            IntakeFaults.resequencesRedelivered()),
        mutant(
            "batch-by-creator",
            "Sorts a batch by creator before round.",
            Slot.ORDER.is(
                (anchors, batch) ->
                    Comparator.comparingInt(Entry::creator).thenComparingInt(Entry::layer))),
        mutant(
            "drops-repeated-blocks",
            "Takes a vertex for a duplicate if it has delivered an equal block.",
            Slot.KEEPS.with(
                (delivery, setup) -> {
                  Set<String> seen = new HashSet<>();
                  return (dag, anchor, vertex) -> seen.add(vertex.message().block());
                })));
  }

  private static Structured.Proposer dropsBlockOnRefusal(Structured.Proposer proposer) {
    return (store, self, id) -> {
      Optional<Vertex> vertex = proposer.next(store, self, id);
      if (vertex.isEmpty()) {
        store.queue().poll();
      }
      return vertex;
    };
  }

  private static Gpc commitsOnSight(Gpc gpc, Setup setup) {
    return Gpc.of(
        gpc.leaders(),
        Compositions.waves(setup)::asTheyCome,
        gpc.vote(),
        Threshold.stake(Compositions.committee(setup), 1));
  }

  private static Sequencer shallowIfIndirect(Sequencer right, Setup setup) {
    Waves waves = Compositions.waves(setup);
    Sequencer shallow =
        Delivery.byRound((dag, anchor, vertex) -> vertex.layer() > anchor.layer() - waves.length());
    return (store, anchors) -> {
      boolean direct = waves.waveOf(anchors.get(0).layer()) == store.committed().last();
      (direct ? right : shallow).deliver(store, anchors);
    };
  }

  private static Mutant mutant(String fault, String description, Swap swap) {
    return new Mutant("bullshark", fault, description, swap);
  }
}
