package dev.lockstep.conformance.reference;

import dev.lockstep.node.Setup;
import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.internal.slots.Block;
import dev.lockstep.reference.internal.slots.Commit;
import dev.lockstep.reference.internal.slots.Floor;
import dev.lockstep.reference.internal.slots.LeaderSlots;
import dev.lockstep.reference.internal.slots.Listed;
import dev.lockstep.reference.internal.slots.NextBlock;
import dev.lockstep.reference.internal.slots.SlotProtocol;
import dev.lockstep.reference.internal.slots.SubDags;
import dev.lockstep.reference.internal.slots.Verdict;
import dev.lockstep.reference.internal.slots.WellFormedList;
import dev.lockstep.reference.internal.slots.Window;
import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Ref;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Mistakes in Mysticeti. */
final class MysticetiMutants {
  private static final Slot<SlotProtocol, SlotProtocol.Sequencer> DELIVERY =
      new Slot<>(SlotProtocol.class, "delivery");
  private static final Slot<SlotProtocol, Consumer<Window>> RECOVERY =
      new Slot<>(SlotProtocol.class, "recovery");
  private static final Slot<WellFormedList, Threshold> PARENTS =
      new Slot<>(WellFormedList.class, "quorum");
  private static final Slot<NextBlock, Threshold> CLOCK = new Slot<>(NextBlock.class, "quorum");
  private static final Slot<Listed, Floor> KEPT = new Slot<>(Listed.class, "kept");
  private static final Slot<Listed, Floor> AWAITED = new Slot<>(Listed.class, "awaited");
  private static final Slot<LeaderSlots, Threshold> CERTIFY =
      new Slot<>(LeaderSlots.class, "certify");
  private static final Slot<LeaderSlots, Threshold> COMMIT =
      new Slot<>(LeaderSlots.class, "commit");
  private static final Slot<LeaderSlots, Threshold> SKIP = new Slot<>(LeaderSlots.class, "skip");
  private static final Slot<LeaderSlots, Integer> DISTANCE =
      new Slot<>(LeaderSlots.class, "anchorDistance");
  private static final Slot<LeaderSlots, LeaderSlots.Evidence> EVIDENCE =
      new Slot<>(LeaderSlots.class, "evidence");
  private static final Slot<SubDags, Integer> DEPTH = new Slot<>(SubDags.class, "depth");
  private static final Slot<SubDags, Function<Block, List<Ref>>> FOLLOWS =
      new Slot<>(SubDags.class, "follows");
  private static final Slot<SubDags, Comparator<Block>> ORDER = new Slot<>(SubDags.class, "order");

  private static final Floor ONE_LOW = (round, floor) -> round > 0 && round >= floor;
  private static final Floor ONE_HIGH = (round, floor) -> round > (floor == 0 ? 0 : floor + 1);

  private static final LeaderSlots.Scan PAST_UNDECIDED =
      (verdicts, from) ->
          verdicts.tailMap(from).values().stream().filter(it -> it.leader() != null).toList();

  private MysticetiMutants() {}

  static List<Mutant> all() {
    return Stream.of(validity(), construction(), tallies(), anchors(), delivery(), floors())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Mutant> validity() {
    return List.of(
        mutant(
            "own-parent-anywhere",
            "Accepts a vertex whose own parent is not the first.",
            clause(
                "ownFirst",
                block -> block.parents().stream().anyMatch(it -> it.creator() == block.creator()))),
        mutant(
            "two-parents-of-one-creator",
            "Accepts a vertex that lists a creator twice.",
            clause("onePerCreator", block -> true)),
        mutant(
            "parent-of-any-round",
            "Accepts a parent that is not below its child's round.",
            clause("older", block -> true)),
        mutant(
            "older-parents-count",
            "Counts parents of all rounds towards a vertex's quorum.",
            new Slot<WellFormedList, Function<Block, List<Ref>>>(WellFormedList.class, "counted")
                .is(Block::parents)),
        mutant(
            "parents-counted-by-heads",
            "Weighs a vertex's parents by number, not by stake.",
            heads(PARENTS)));
  }

  private static List<Mutant> construction() {
    return List.of(
        mutant(
            "clock-counts-heads",
            "Leaves a round by the number of its creators, not their stake.",
            heads(CLOCK)),
        mutant(
            "clock-counts-vertices",
            "Leaves a round with a quorum in which an equivocator counts twice.",
            Thresholds.countsVertices(CLOCK)),
        mutant(
            "never-jumps",
            "Moves one round at a time, however far its clock is ahead.",
            new Slot<NextBlock, NextBlock.Pace>(NextBlock.class, "pace")
                .is((last, clock) -> last + 1)),
        mutant(
            "links-again",
            "Links a vertex that it has linked before.",
            new Slot<NextBlock, BiPredicate<Ref, Integer>>(NextBlock.class, "fresh")
                .is((parent, linked) -> true)),
        mutant(
            "links-first-twin",
            "Of two vertices at one position, links the one that came first.",
            new Slot<NextBlock, Comparator<Ref>>(NextBlock.class, "newer")
                .is(Comparator.comparingInt(Ref::stamp))),
        mutant(
            "drops-equivocation",
            "Takes a second vertex at one position for a redelivery.",
            new Slot<Listed, BiPredicate<Window, Ref>>(Listed.class, "isNew")
                .with(
                    (rules, setup) ->
                        rules
                            .isNew()
                            .and(
                                (window, ref) ->
                                    window.round(ref.stamp()).stream()
                                        .noneMatch(it -> it.creator() == ref.creator())))));
  }

  private static List<Mutant> tallies() {
    return List.of(
        mutant(
            "one-certificate-commits",
            "Commits a leader directly on one certificate.",
            Thresholds.stake(COMMIT, setup -> 1)),
        mutant(
            "skips-on-few-blames",
            "Skips a slot on blames with a stake of F + 1.",
            Thresholds.stake(SKIP, setup -> setup.f() + 1)),
        mutant(
            "certifies-on-few-votes",
            "Takes votes with a stake of F + 1 for a certificate.",
            Thresholds.stake(CERTIFY, setup -> setup.f() + 1)),
        mutant(
            "commit-on-two-f-plus-one",
            "Commits on certificates with a stake of 2F + 1, which may be no quorum.",
            Thresholds.twoFPlusOne(COMMIT)),
        mutant(
            "votes-counted-by-heads",
            "Weighs the votes in a certificate by number, not by stake.",
            heads(CERTIFY)),
        mutant(
            "certificates-counted-by-heads",
            "Weighs certificates by number, not by stake.",
            heads(COMMIT)),
        mutant("blames-counted-by-heads", "Weighs blames by number, not by stake.", heads(SKIP)),
        mutant(
            "twin-certificates-count-twice",
            "Counts each certificate of an equivocator.",
            Thresholds.countsVertices(COMMIT)),
        mutant(
            "vote-ignores-id",
            "Counts a link to one vertex of a slot as a vote for its twin too.",
            new Slot<LeaderSlots, BiPredicate<Block, Ref>>(LeaderSlots.class, "vote")
                .is(
                    (block, leader) ->
                        block.parents().stream()
                            .anyMatch(
                                it ->
                                    it.creator() == leader.creator()
                                        && it.stamp() == leader.stamp()))),
        mutant(
            "older-link-blames",
            "Counts a vertex that links an older vertex of the leader as a blame.",
            new Slot<LeaderSlots, BiPredicate<Block, Integer>>(LeaderSlots.class, "blame")
                .is(
                    (block, leader) ->
                        block.recentParents().stream().noneMatch(it -> it.creator() == leader))),
        mutant(
            "never-skips-directly",
            "Waits for an anchor even when a quorum blames a slot.",
            SKIP.is(blames -> false)));
  }

  private static List<Mutant> anchors() {
    return List.of(
        mutant(
            "anchor-too-near", "Takes an anchor from two rounds after the slot.", DISTANCE.is(2)),
        mutant(
            "anchor-too-far", "Takes no anchor from three rounds after the slot.", DISTANCE.is(4)),
        mutant(
            "anchor-past-undecided",
            "Looks for an anchor beyond an undecided slot.",
            new Slot<LeaderSlots, LeaderSlots.Scan>(LeaderSlots.class, "anchor")
                .is(PAST_UNDECIDED)),
        mutant(
            "indirect-always-skips",
            "Skips every slot that it decides by an anchor.",
            EVIDENCE.is((window, anchor, round) -> List.of())),
        mutant(
            "certificate-outside-history",
            "Commits indirectly on a certificate that the anchor does not observe.",
            EVIDENCE.is((window, anchor, round) -> window.round(round))),
        mutant(
            "anchor-ignores-older-links",
            "Looks for a certificate only along links to the round before.",
            EVIDENCE.is(MysticetiMutants::descent)),
        mutant(
            "output-past-undecided",
            "Delivers a commit although an earlier slot is undecided.",
            new Slot<LeaderSlots, LeaderSlots.Scan>(LeaderSlots.class, "output")
                .is(PAST_UNDECIDED)),
        mutant(
            "one-leader-a-round",
            "Has one slot in a round, whatever the setup says.",
            new Slot<LeaderSlots, Integer>(LeaderSlots.class, "leadersPerRound").is(1)));
  }

  private static List<Mutant> delivery() {
    return List.of(
        mutant(
            "twins-by-id",
            "Orders two vertices of one position by id.",
            ORDER.is(SubDags.BY_POSITION.thenComparingInt(it -> it.ref().id()))),
        mutant(
            "sorts-by-round-only",
            "Leaves the vertices of a round in the order of the traversal.",
            ORDER.is(Comparator.comparingInt(Block::round))),
        mutant(
            "traverses-by-creator",
            "Pushes parents in the order of their creators, not as they are listed.",
            FOLLOWS.is(
                block ->
                    block.parents().stream()
                        .sorted(Comparator.comparingInt(Ref::creator))
                        .toList())),
        mutant(
            "ignores-older-parents",
            "Follows only links to the round before when it makes a batch.",
            FOLLOWS.is(Block::recentParents)),
        mutant(
            "time-runs-backwards",
            "Gives a commit the median time, even if the one before has a later.",
            new Slot<SubDags, SubDags.Time>(SubDags.class, "time")
                .is((previous, median) -> median)),
        mutant(
            "time-from-all-parents",
            "Takes the median over a leader's older parents too.",
            new Slot<SubDags, Function<Block, List<Ref>>>(SubDags.class, "timed")
                .is(Block::parents)),
        mutant(
            "median-by-heads",
            "Takes the median time without regard to stake.",
            new Slot<SubDags, ToIntFunction<List<Block>>>(SubDags.class, "median")
                .with((rules, setup) -> blocks -> SubDags.medianByStake(equal(setup), blocks))),
        mutant(
            "restart-reads-last-commit-only",
            "After a restart, knows only the last batch to be delivered.",
            RECOVERY.is(
                window ->
                    Stream.ofNullable(window.commits().peekLast()).forEach(window::markDelivered))),
        mutant(
            "restart-loses-buffer",
            "Loses its buffer in a restart.",
            RECOVERY.with(
                (rules, setup) -> rules.recovery().andThen(window -> window.buffer().clear()))));
  }

  private static List<Mutant> floors() {
    return List.of(
        mutant(
            "floor-one-low",
            "Keeps one round more than the depth.",
            DEPTH.with((rules, setup) -> rules.depth() + 1)),
        mutant(
            "floor-one-high",
            "Keeps one round less than the depth.",
            DEPTH.with((rules, setup) -> rules.depth() - 1)),
        mutant(
            "keeps-arrival-at-floor",
            "Keeps a vertex that arrives in the floor's round.",
            KEPT.is(ONE_LOW)),
        mutant(
            "drops-arrival-above-floor",
            "Drops a vertex that arrives one round above the floor.",
            KEPT.is(ONE_HIGH)),
        mutant(
            "awaits-parent-at-floor",
            "Waits for a parent in the floor's round.",
            AWAITED.is(ONE_LOW)),
        mutant(
            "ignores-parent-above-floor",
            "Does not wait for a parent one round above the floor.",
            AWAITED.is(ONE_HIGH)),
        mutant(
            "batch-cut-one-high",
            "Leaves the round above the floor out of a batch.",
            new Slot<SubDags, Floor>(SubDags.class, "reach").is(ONE_HIGH)),
        mutant(
            "floor-from-own-commit",
            "Cuts a batch at the floor that its own leader gives.",
            DELIVERY.with((rules, setup) -> floorFirst((SubDags) rules.delivery()))),
        mutant(
            "floor-once-a-call",
            "Cuts all the commits that it decides together at one floor.",
            DELIVERY.with((rules, setup) -> floorLast((SubDags) rules.delivery()))));
  }

  private static List<Block> descent(Window window, Block anchor, int round) {
    List<Block> reached = List.of(anchor);
    for (int r = anchor.round(); r > round; r--) {
      reached =
          window.findAll(
              reached.stream().flatMap(it -> it.recentParents().stream()).distinct().toList());
    }
    return reached;
  }

  private static SlotProtocol.Sequencer floorFirst(SubDags rules) {
    return (window, verdicts) -> {
      List<Commit> commits = new ArrayList<>();
      for (Verdict verdict : verdicts) {
        window.raiseFloor(Objects.requireNonNull(verdict.leader()).round() - rules.depth());
        commits.add(rules.commit(window, verdict));
      }
      return commits;
    };
  }

  private static SlotProtocol.Sequencer floorLast(SubDags rules) {
    return (window, verdicts) -> {
      List<Commit> commits = verdicts.stream().map(it -> rules.commit(window, it)).toList();
      commits.forEach(it -> window.raiseFloor(it.leader().stamp() - rules.depth()));
      return commits;
    };
  }

  private static Swap clause(String name, Predicate<Block> rule) {
    return new Slot<WellFormedList, Predicate<Block>>(WellFormedList.class, name).is(rule);
  }

  private static Swap heads(Slot<?, Threshold> slot) {
    return slot.with((rules, setup) -> Threshold.quorum(equal(setup)));
  }

  private static Committee equal(Setup setup) {
    return new Committee(setup.n(), (setup.n() - 1) / 3);
  }

  private static Mutant mutant(String fault, String description, Swap swap) {
    return new Mutant("mysticeti", fault, description, swap);
  }
}
