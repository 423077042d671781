package dev.lockstep.tools.generate;

import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelInfo;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelThreads;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.Strategy;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongFunction;

/**
 * A number of jobs, shared out among threads as they become free.
 *
 * @param jobs gives the job at each position from 0 up to the count
 */
public record Generation(Strategy strategy, long count, LongFunction<Job> jobs) {

  public ModelInfo run(ModelSource source, int threads, Output output) {
    AtomicLong next = new AtomicLong();
    return ModelThreads.run(source, threads, model -> work(model, next, output)).get(0);
  }

  private ModelInfo work(Model model, AtomicLong next, Output output) {
    try {
      for (long at = next.getAndIncrement();
          at < count && output.broken() == null;
          at = next.getAndIncrement()) {
        output.accept(at, strategy.trace(model, jobs.apply(at)));
      }
      return model.info();
    } finally {
      // After a failure here, the other threads stop too.
      next.accumulateAndGet(count, Math::max);
    }
  }
}
