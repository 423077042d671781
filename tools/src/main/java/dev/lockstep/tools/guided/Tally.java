package dev.lockstep.tools.guided;

import java.util.HashMap;
import java.util.Map;

/**
 * What each situation is worth to one search: the rarer, the more, and most if the trace lacks it.
 */
final class Tally {
  /** A rare situation is worth having again, since a rarer one often lies just behind it. */
  private static final double AGAIN = 0.4;

  private static final double NEGLIGIBLE = 0.04;

  private final Map<String, Integer> encounters = new HashMap<>();
  private final Map<String, Integer> kept = new HashMap<>();

  /** Some branch has reached it. */
  void encounter(String situation) {
    encounters.merge(situation, 1, Integer::sum);
  }

  /** The trace has reached it. */
  void keep(String situation) {
    kept.merge(situation, 1, Integer::sum);
  }

  boolean isMissing(String situation) {
    return !kept.containsKey(situation);
  }

  /** Whether it is still worth evaluating. */
  boolean isWanted(String situation) {
    return isMissing(situation) || worth(situation) > NEGLIGIBLE;
  }

  double worth(String situation) {
    int times = kept.getOrDefault(situation, 0);
    return (times == 0 ? 1 : AGAIN / times) / encounters.getOrDefault(situation, 1);
  }
}
