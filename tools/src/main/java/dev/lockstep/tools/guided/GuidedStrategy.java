package dev.lockstep.tools.guided;

import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.Strategy;
import dev.lockstep.tools.walk.Walk;

/**
 * Tries several adversarial schedules for each trace, and keeps the one that reaches the rarest
 * situations. Traces share nothing, so that threads and shards cannot change them.
 */
public final class GuidedStrategy implements Strategy {
  private static final int TRIES = 8;

  @Override
  public String name() {
    return "guided";
  }

  @Override
  public Walk walk(Model model, Job job) {
    return new Search(model, job).best(TRIES);
  }
}
