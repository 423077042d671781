package dev.lockstep.conformance.reference;

import dev.lockstep.node.Setup;
import dev.lockstep.reference.internal.construction.NextAfterJump;
import dev.lockstep.reference.internal.construction.ReliableStructured;
import dev.lockstep.reference.internal.construction.Validity;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.internal.delivery.Sequencer;
import dev.lockstep.reference.internal.delivery.SubDag;
import dev.lockstep.reference.internal.ordering.Gpc;
import dev.lockstep.reference.internal.protocol.NarwhalBullshark;
import dev.lockstep.reference.node.Vertex;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Mistakes in Bullshark on Narwhal. Two of them were found in published code. */
final class NarwhalBullsharkMutants {
  private static final Slot<NextAfterJump, Threshold> JUMP =
      new Slot<>(NextAfterJump.class, "jump");
  private static final Slot<NextAfterJump, Threshold> ROUND_QUORUM =
      new Slot<>(NextAfterJump.class, "quorum");
  private static final Slot<ReliableStructured.FromCreator, Validity<Vertex>> SHAPE =
      new Slot<>(ReliableStructured.FromCreator.class, "shape");
  private static final Slot<SubDag, SubDag.Floor> FLOOR = new Slot<>(SubDag.class, "floor");
  private static final Slot<SubDag, SubDag.PassedOver> PASSED_OVER =
      new Slot<>(SubDag.class, "passedOver");
  private static final Slot<SubDag, SubDag.Walk> WALK = new Slot<>(SubDag.class, "walk");

  private NarwhalBullsharkMutants() {}

  static List<Mutant> all() {
    return Stream.of(construction(), ordering(), delivery()).flatMap(List::stream).toList();
  }

  private static List<Mutant> construction() {
    return List.of(
        mutant("never-jumps", "Moves one round at a time.", JUMP.is(vertices -> false)),
        mutant(
            "jumps-on-one-vertex",
            "Jumps to a round of which it has a single vertex.",
            JUMP.is(vertices -> !vertices.isEmpty())),
        mutant(
            "quorum-by-heads",
            "Counts creators, not their stake, before it leaves a round.",
            heads(ROUND_QUORUM, setup -> setup.n() - (setup.n() - 1) / 3)),
        mutant(
            "accepts-2f-plus-1-parents",
            "Accepts parents with a stake of 2F + 1, which of a total of 5 is no quorum.",
            Thresholds.twoFPlusOne(Slot.PARENT_QUORUM)),
        mutant(
            "accepts-weak-links",
            "Accepts a link to an older round, as the paper's Bullshark does.",
            SHAPE.with((from, setup) -> ((NarwhalBullshark.NoWeakLinks) from.shape()).strong())),
        mutant(
            "restart-loses-buffer",
            "Keeps its buffer in memory only.",
            RestartFaults.loses(store -> store.buffer().clear())));
  }

  private static List<Mutant> ordering() {
    return List.of(
        mutant(
            "odd-rounds",
            "Looks for earlier leaders in the odd rounds, as facebookresearch/narwhal does.",
            Slot.CHAIN.with((gpc, setup) -> throughOddRounds(setup))),
        mutant(
            "low-commit-threshold",
            "Decides a wave with a stake of F.",
            Thresholds.stake(Slot.COMMIT_THRESHOLD, Setup::f)),
        mutant(
            "high-commit-threshold",
            "Wants a stake of F + 2.",
            Thresholds.stake(Slot.COMMIT_THRESHOLD, setup -> setup.f() + 2)),
        mutant(
            "votes-by-heads",
            "Counts voters, not their stake.",
            heads(Slot.COMMIT_THRESHOLD, setup -> (setup.n() + 2) / 3)),
        mutant(
            "commits-unrelated-leaders",
            "Commits every earlier leader that it has, linked or not.",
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
            "restart-forgets-votes",
            "Does not count again the votes that it had before a restart.",
            RestartFaults.doesNotRecount()));
  }

  private static List<Mutant> delivery() {
    return List.of(
        mutant(
            "late-certificate",
            "Delivers a passed-over vertex that came after its last batch, as asonnino/narwhal"
                + " does.",
            Slot.DELIVERY.with((protocol, setup) -> leansOnCleanUp((SubDag) protocol.delivery()))),
        mutant(
            "delivers-passed-over",
            "Delivers a vertex after a later one of its creator.",
            PASSED_OVER.is((vertex, newest) -> false)),
        mutant(
            "walks-through-passed-over",
            "Leaves out a passed-over vertex, but brings what lies behind it.",
            WALK.with(
                (cut, setup) ->
                    (leader, open) ->
                        cut.walk().from(leader, vertex -> true).stream().filter(open).toList())),
        mutant("floor-too-high", "Leaves out the round of the floor itself.", shiftsFloor(1)),
        mutant("floor-too-low", "Delivers the round below the floor.", shiftsFloor(-1)),
        mutant(
            "floor-from-own-leader",
            "Takes the floor from the leader of the batch, not from the one before.",
            FLOOR.with((cut, setup) -> (previous, leader) -> cut.floor().of(leader, leader))),
        mutant(
            "round-sorted-by-creator",
            "Sorts each round of a batch by creator.",
            WALK.with(
                (cut, setup) ->
                    (leader, open) ->
                        cut.walk().from(leader, open).stream()
                            .sorted(Comparator.comparingInt(Entry::creator))
                            .toList())),
        mutant(
            "parents-in-order-of-arrival",
            "Walks through parents in the order in which they reached it.",
            WALK.is(new SubDag.DepthFirst(Comparator.comparingInt(Entry::arrival)))));
  }

  private static Swap heads(Slot<?, Threshold> slot, ToIntFunction<Setup> needed) {
    return slot.with((owner, setup) -> vertices -> vertices.size() >= needed.applyAsInt(setup));
  }

  private static Swap shiftsFloor(int by) {
    return FLOOR.with((cut, setup) -> (previous, leader) -> cut.floor().of(previous, leader) + by);
  }

  private static Gpc.Chain throughOddRounds(Setup setup) {
    return (gpc, dag, decided, lastDecided) -> {
      Deque<Gpc.Leader> chain = new ArrayDeque<>(List.of(decided));
      for (int wave = decided.wave() - 1; wave > lastDecided; wave--) {
        for (Entry vertex : dag.layer(2 * wave + 1)) {
          if (vertex.creator() == setup.leader(wave)
              && chain.getFirst().vertex().observes(vertex)) {
            chain.addFirst(new Gpc.Leader(wave, vertex));
          }
        }
      }
      return List.copyOf(chain);
    };
  }

  /** Tests for the creator's newest round alone, and trusts each batch to remove the older ones. */
  private static Sequencer leansOnCleanUp(SubDag right) {
    int[] heldAtCleanUp = {0};
    SubDag wrong =
        new SubDag(
            right.floor(),
            (vertex, newest) -> vertex.layer() <= newest && vertex.arrival() < heldAtCleanUp[0],
            right.walk());
    return (store, leaders) -> {
      wrong.deliver(store, leaders);
      heldAtCleanUp[0] = store.dag().ids().size();
    };
  }

  private static Mutant mutant(String fault, String description, Swap swap) {
    return new Mutant("narwhal-bullshark", fault, description, swap);
  }
}
