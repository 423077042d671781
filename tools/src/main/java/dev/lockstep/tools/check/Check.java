package dev.lockstep.tools.check;

import dev.lockstep.tools.tlc.ModelSource;
import org.jspecify.annotations.Nullable;

/** One model, and a way to check it. */
public sealed interface Check permits ExhaustiveCheck, Simulation {
  ModelSource source();

  Check withSource(ModelSource source);

  /**
   * Runs the check. An error in the spec is an {@link dev.lockstep.io.InputException}.
   *
   * @param cluster the workers for an exhaustive search; if null, it runs on this machine
   */
  Result run(int threads, @Nullable Cluster cluster, Listener listener);
}
