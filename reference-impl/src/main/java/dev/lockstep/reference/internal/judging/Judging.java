package dev.lockstep.reference.internal.judging;

import dev.lockstep.reference.node.Committee;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * Hedera's protocol as a tree of rule objects. It holds no state of any node.
 *
 * @param committee who takes part
 * @param ageing lets events in and out
 * @param recount says from where rounds are counted, after the rounds decided so far
 * @param recovery the same, after a restart
 * @param rounds counts them
 * @param ballots elects a round's judges
 * @param timing turns them into a batch
 */
public record Judging(
    Committee committee,
    Ageing ageing,
    Function<List<DecidedRound>, Roots> recount,
    Function<List<DecidedRound>, Roots> recovery,
    Rounds rounds,
    Ballots ballots,
    Timing timing) {

  /** Every first event is in round 1. */
  public static final Roots FIRST_EVENTS = event -> event.self() == 0 ? 1 : 0;

  /** {@code coin} gives a witness's bit from its id, and {@code depth} is the spec's GcDepth. */
  public static Judging hedera(Committee committee, int coinPeriod, IntPredicate coin, int depth) {
    return new Judging(
        committee,
        Ageing.of(depth),
        Judging::lastJudges,
        Judging::lastJudges,
        Rounds.of(committee),
        Ballots.of(committee, coinPeriod, coin),
        Timing.BY_MEDIAN);
  }

  private static Roots lastJudges(List<DecidedRound> decided) {
    int round = decided.size();
    if (round < 2) {
      return FIRST_EVENTS;
    }
    List<BornEvent> judges = decided.get(round - 1).judges();
    return event -> judges.contains(event) ? round : 0;
  }

  /** The round of an event of which no parent has one, or 0 if it has none either. */
  @FunctionalInterface
  public interface Roots {
    int roundOf(BornEvent event);
  }
}
