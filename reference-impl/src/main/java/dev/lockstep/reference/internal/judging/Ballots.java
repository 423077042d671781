package dev.lockstep.reference.internal.judging;

import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Ref;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/**
 * How witnesses vote on the candidates of a round, and which of the famous become its judges.
 *
 * @param firstVote of a witness, on a candidate one round below it
 * @param references the witnesses whose votes a later one counts
 * @param majority whether those who vote yes carry it against those who vote no
 * @param overwhelming enough equal votes to decide, or to override the coin
 * @param coinRound whether a distance in rounds is that of a coin round
 * @param coin a witness's bit, from its id
 * @param judges picks them among the famous witnesses
 */
public record Ballots(
    BiPredicate<Standing, Standing> firstVote,
    Function<Standing, List<Standing>> references,
    BiPredicate<List<Ref>, List<Ref>> majority,
    Threshold overwhelming,
    IntPredicate coinRound,
    IntPredicate coin,
    UnaryOperator<List<BornEvent>> judges) {

  public static Ballots of(Committee committee, int coinPeriod, IntPredicate coin) {
    if (coinPeriod <= 2) {
      throw new IllegalArgumentException("the coin period must be above 2, but is " + coinPeriod);
    }
    return new Ballots(
        Ballots::followsBranchOf,
        Standing::references,
        (yes, no) -> Threshold.stakeOf(committee, yes) >= Threshold.stakeOf(committee, no),
        Threshold.quorum(committee),
        distance -> distance % coinPeriod == 0,
        coin,
        famous -> firstOfEachCreator(famous, Comparator.comparingInt(BornEvent::id)));
  }

  /** One event of each creator, in the given order. */
  public static List<BornEvent> firstOfEachCreator(
      List<BornEvent> events, Comparator<BornEvent> order) {
    return events.stream()
        .filter(
            e ->
                events.stream()
                    .noneMatch(x -> x.creator() == e.creator() && order.compare(x, e) < 0))
        .sorted(order)
        .toList();
  }

  private static boolean followsBranchOf(Standing voter, Standing candidate) {
    for (Standing witness : voter.seen()) {
      Standing below = witness.round() == voter.round() ? witness.selfParent() : witness;
      if (below != null && below.witness().equals(candidate)) {
        return true;
      }
    }
    return false;
  }
}
