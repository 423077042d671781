package dev.lockstep.reference.internal.judging;

import dev.lockstep.reference.internal.construction.WellFormedEvent;
import java.util.List;
import java.util.function.Predicate;

/**
 * Which events a node takes, when they enter its DAG, and when they leave.
 *
 * @param validity judges an event before its parents need be there
 * @param keeps whether a birth round is high enough for a floor
 * @param awaits the same for a parent that has not come
 * @param due whether a birth round is low enough for the round under election
 * @param floor rises with each decided round
 */
public record Ageing(
    Predicate<BornEvent> validity, Bound keeps, Bound awaits, Bound due, Floor floor) {

  /** The floor is the least birth round among the judges of the last {@code depth} rounds. */
  public static Ageing of(int depth) {
    if (depth < 2) {
      throw new IllegalArgumentException("the depth must be above 1, but is " + depth);
    }
    return new Ageing(
        Ageing::isWellFormed,
        (birth, floor) -> birth >= floor,
        (birth, floor) -> birth >= floor,
        (birth, pending) -> birth <= pending,
        judges ->
            judges.get(Math.max(0, judges.size() - depth)).stream()
                .mapToInt(BornEvent::birthRound)
                .min()
                .orElseThrow());
  }

  private static boolean isWellFormed(BornEvent event) {
    return new WellFormedEvent().accepts(event.creator(), event.event())
        && event.birthRound()
            >= Math.max(1, Math.max(event.selfBirthRound(), event.otherBirthRound()));
  }

  /** A rule that holds a birth round against a limit. */
  @FunctionalInterface
  public interface Bound {
    boolean holds(int birthRound, int limit);
  }

  /** The rule that gives the floor from the judges of each round, the one just decided last. */
  @FunctionalInterface
  public interface Floor {
    int after(List<List<BornEvent>> judges);
  }
}
