package dev.lockstep.conformance.reference;

import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.internal.judging.Ageing;
import dev.lockstep.reference.internal.judging.Ballots;
import dev.lockstep.reference.internal.judging.BornEvent;
import dev.lockstep.reference.internal.judging.DecidedRound;
import dev.lockstep.reference.internal.judging.Judging;
import dev.lockstep.reference.internal.judging.Rounds;
import dev.lockstep.reference.internal.judging.Standing;
import dev.lockstep.reference.internal.judging.Timing;
import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Ref;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Mistakes in Hedera. Many are rules of the textbook's Hashgraph. */
final class HederaMutants {
  private static final Slot<Ageing, Predicate<BornEvent>> VALIDITY =
      new Slot<>(Ageing.class, "validity");
  private static final Slot<Ageing, Ageing.Bound> KEEPS = new Slot<>(Ageing.class, "keeps");
  private static final Slot<Ageing, Ageing.Bound> AWAITS = new Slot<>(Ageing.class, "awaits");
  private static final Slot<Ageing, Ageing.Bound> DUE = new Slot<>(Ageing.class, "due");
  private static final Slot<Ageing, Ageing.Floor> FLOOR = new Slot<>(Ageing.class, "floor");
  private static final Slot<Judging, Function<List<DecidedRound>, Judging.Roots>> RECOUNT =
      new Slot<>(Judging.class, "recount");
  private static final Slot<Judging, Function<List<DecidedRound>, Judging.Roots>> RECOVERY =
      new Slot<>(Judging.class, "recovery");
  private static final Slot<Rounds, BiPredicate<Standing, Standing>> OVERTAKES =
      new Slot<>(Rounds.class, "overtakes");
  private static final Slot<Rounds, BiPredicate<Standing, Standing>> INHERITS =
      new Slot<>(Rounds.class, "inherits");
  private static final Slot<Rounds, Threshold> SEERS = new Slot<>(Rounds.class, "seers");
  private static final Slot<Rounds, Predicate<Standing>> MAY_ADVANCE =
      new Slot<>(Rounds.class, "mayAdvance");
  private static final Slot<Rounds, Threshold> WITNESSES = new Slot<>(Rounds.class, "witnesses");
  private static final Slot<Ballots, BiPredicate<Standing, Standing>> FIRST_VOTE =
      new Slot<>(Ballots.class, "firstVote");
  private static final Slot<Ballots, Function<Standing, List<Standing>>> REFERENCES =
      new Slot<>(Ballots.class, "references");
  private static final Slot<Ballots, BiPredicate<List<Ref>, List<Ref>>> MAJORITY =
      new Slot<>(Ballots.class, "majority");
  private static final Slot<Ballots, Threshold> OVERWHELMING =
      new Slot<>(Ballots.class, "overwhelming");
  private static final Slot<Ballots, IntPredicate> COIN_ROUND =
      new Slot<>(Ballots.class, "coinRound");
  private static final Slot<Ballots, IntPredicate> COIN = new Slot<>(Ballots.class, "coin");
  private static final Slot<Ballots, UnaryOperator<List<BornEvent>>> JUDGES =
      new Slot<>(Ballots.class, "judges");
  private static final Slot<Timing, IntBinaryOperator> OWN_RECEIPT =
      new Slot<>(Timing.class, "ownReceipt");
  private static final Slot<Timing, UnaryOperator<int[]>> PRECEDENCE =
      new Slot<>(Timing.class, "precedence");
  private static final Slot<Timing, Timing.Ties> TIES = new Slot<>(Timing.class, "ties");
  private static final Slot<Timing, IntBinaryOperator> STAMP = new Slot<>(Timing.class, "stamp");

  private HederaMutants() {}

  static List<Mutant> all() {
    return Stream.of(ageing(), rounds(), elections(), timing()).flatMap(List::stream).toList();
  }

  private static List<Mutant> ageing() {
    return List.of(
        mutant(
            "accepts-birth-before-parent",
            "Accepts an event that is born before its other-parent.",
            VALIDITY.with(
                (ageing, setup) ->
                    event ->
                        ageing
                            .validity()
                            .test(
                                new BornEvent(
                                    event.event(),
                                    event.birthRound(),
                                    event.selfBirthRound(),
                                    0)))),
        mutant(
            "admits-future-events",
            "Adds an event that is born after the round under election.",
            DUE.is((birth, pending) -> true)),
        mutant(
            "waits-for-ancient-parent",
            "Waits for a parent that is ancient.",
            AWAITS.is((birth, floor) -> true)),
        mutant(
            "keeps-one-round-too-long",
            "Keeps the events that are born just below the floor.",
            KEEPS.is((birth, floor) -> birth >= floor - 1)),
        mutant(
            "floor-one-round-late",
            "Takes the floor from judges one round too far back.",
            FLOOR.with((ageing, setup) -> Ageing.of(setup.number("GcDepth") + 1).floor())),
        mutant(
            "floor-of-youngest-judge",
            "Takes the floor from the judge that is born last.",
            FLOOR.with(
                (ageing, setup) ->
                    judges ->
                        judges.get(Math.max(0, judges.size() - setup.number("GcDepth"))).stream()
                            .mapToInt(BornEvent::birthRound)
                            .max()
                            .orElseThrow())));
  }

  private static List<Mutant> rounds() {
    return List.of(
        mutant(
            "advances-over-unequal-parents",
            "Starts a round above parents whose rounds differ.",
            MAY_ADVANCE.is(event -> true)),
        mutant(
            "lone-quorum-held-back",
            "Never starts a round above unequal parents, even where one process is a quorum.",
            MAY_ADVANCE.with((rounds, setup) -> Rounds.of(new Committee(4, 1)).mayAdvance())),
        mutant(
            "follows-deeper-branch",
            "Leaves a branch for any that is deeper, even in the same round.",
            OVERTAKES.is(
                (other, own) ->
                    other.round() > own.round()
                        || (other.round() == own.round() && other.depth() > own.depth()))),
        mutant(
            "inherits-from-self-parent-only",
            "Forgets what the other-parent strongly sees.",
            INHERITS.with(
                (rounds, setup) ->
                    (event, parent) ->
                        parent.equals(event.selfParent())
                            && rounds.inherits().test(event, parent))),
        mutant(
            "seers-by-heads",
            "Strongly sees through two thirds of the processes, whatever their stake.",
            SEERS.with((rounds, setup) -> Threshold.quorum(byHeads(setup.n())))),
        mutant(
            "round-at-two-thirds",
            "Starts a round one unit of stake short of a quorum.",
            WITNESSES.with(
                (rounds, setup) ->
                    Threshold.stake(Compositions.committee(setup), setup.quorum() - 1))),
        mutant(
            "recounts-from-round-before",
            "Counts rounds from the judges before the last, so witnesses that lost still count.",
            RECOUNT.with((rules, setup) -> decided -> rules.recount().apply(withoutLast(decided)))),
        mutant(
            "restart-counts-from-first-events",
            "Counts rounds from the first events after a restart.",
            RECOVERY.is(decided -> Judging.FIRST_EVENTS)));
  }

  private static List<Mutant> elections() {
    return List.of(
        mutant(
            "first-vote-for-newest-witness",
            "Votes against a candidate once it sees that creator's next witness.",
            FIRST_VOTE.is(Standing::sees)),
        mutant(
            "counts-all-seen",
            "Counts the votes of the witnesses that it sees, strongly or not.",
            REFERENCES.is(
                voter ->
                    Stream.concat(voter.references().stream(), voter.seen().stream())
                        .filter(witness -> witness.round() == voter.round() - 1)
                        .distinct()
                        .toList())),
        mutant(
            "tie-votes-no",
            "Votes no on a tie.",
            MAJORITY.with((ballots, setup) -> (yes, no) -> !ballots.majority().test(no, yes))),
        mutant(
            "majority-by-heads",
            "Votes with the greater number of witnesses, whatever their stake.",
            MAJORITY.is((yes, no) -> yes.size() >= no.size())),
        mutant(
            "fame-by-heads",
            "Decides fame by two thirds of the processes, whatever their stake.",
            OVERWHELMING.with((ballots, setup) -> Threshold.quorum(byHeads(setup.n())))),
        mutant(
            "no-coin-rounds",
            "Treats a coin round like any other.",
            COIN_ROUND.is(distance -> false)),
        mutant(
            "coin-inverted",
            "Votes against its coin.",
            COIN.with((ballots, setup) -> ballots.coin().negate())),
        mutant(
            "greatest-fork-judges",
            "Makes a judge of the famous fork with the greatest id.",
            JUDGES.is(
                famous ->
                    Ballots.firstOfEachCreator(
                        famous, Comparator.comparingInt(BornEvent::id).reversed()))));
  }

  private static List<Mutant> timing() {
    return List.of(
        mutant(
            "own-event-received-at-once",
            "Takes an event's own time for when its creator had it.",
            OWN_RECEIPT.is((own, child) -> own)),
        mutant(
            "lower-median",
            "Starts from the earlier of the two middle times.",
            PRECEDENCE.is(
                sorted ->
                    Timing.fromTheMiddle(
                        sorted.length % 2 == 0
                            ? Arrays.copyOf(sorted, sorted.length - 1)
                            : sorted))),
        mutant(
            "median-only",
            "Breaks a tie in the median without the times on either side of it.",
            PRECEDENCE.is(sorted -> new int[] {sorted[sorted.length / 2]})),
        mutant(
            "ties-without-generation",
            "Breaks a tie in time by whitened id alone.",
            TIES.is(
                (generation, whitening) ->
                    Comparator.comparingInt(event -> event.id() ^ whitening))),
        mutant(
            "ties-unwhitened",
            "Breaks the last tie by the plain id.",
            TIES.with(
                (timing, setup) -> (generation, whitening) -> timing.ties().of(generation, 0))),
        mutant(
            "equal-timestamps",
            "Lets an event have the timestamp of the one before it.",
            STAMP.is(Math::max)));
  }

  private static Committee byHeads(int processes) {
    return new Committee(processes, (processes - 1) / 3);
  }

  private static List<DecidedRound> withoutLast(List<DecidedRound> decided) {
    return decided.subList(0, Math.max(0, decided.size() - 1));
  }

  private static Mutant mutant(String fault, String description, Swap swap) {
    return new Mutant("hedera", fault, description, swap);
  }
}
