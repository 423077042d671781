package dev.lockstep.tools.walk;

import dev.lockstep.tools.tlc.Model;
import dev.lockstep.trace.Header;

/**
 * A way to choose steps. A walk depends on the model and the job alone: an implementation keeps
 * nothing between calls, since threads share it and shards see different jobs.
 */
public interface Strategy {
  /** As {@code --strategy} spells it. */
  String name();

  Walk walk(Model model, Job job);

  /** Walks, then checks and records the walk as a trace in memory. */
  default Recording trace(Model model, Job job) {
    Walk walk = walk(model, job);
    Header header =
        model
            .info()
            .header(walk.initial())
            .withSeed(job.seed())
            .withMeta("index", Long.toString(job.index()))
            .withMeta("strategy", name());
    return Recording.of(model, walk, job.name(model.info()), header);
  }
}
