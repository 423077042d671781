package dev.lockstep.tools.guided;

import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.Strategy;
import dev.lockstep.tools.walk.Walk;

/**
 * Adversarial schedules, among which a search picks those that reach rare situations. Traces share
 * nothing, so that threads and shards cannot change them.
 *
 * @param effort about how many steps the search may try for one trace; at 0 there is no search
 */
public record GuidedStrategy(int effort) implements Strategy {
  public static final int USUAL_EFFORT = 5_000;

  @Override
  public String name() {
    return effort == 0 ? "adversarial" : "guided";
  }

  @Override
  public Walk walk(Model model, Job job) {
    return new Lookahead(model, job).walk(effort);
  }
}
