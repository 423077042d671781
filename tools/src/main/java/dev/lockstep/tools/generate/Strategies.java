package dev.lockstep.tools.generate;

import dev.lockstep.tools.guided.GuidedStrategy;
import dev.lockstep.tools.walk.RandomStrategy;
import dev.lockstep.tools.walk.Strategy;

/** The strategies that walk one job at a time. */
public final class Strategies {
  private Strategies() {}

  public static Strategy guided() {
    return new GuidedStrategy(GuidedStrategy.USUAL_EFFORT);
  }

  /** The schedules of {@link #guided}, without its search. */
  public static Strategy adversarial() {
    return new GuidedStrategy(0);
  }

  public static Strategy random() {
    return new RandomStrategy();
  }
}
