package dev.lockstep.tools.shrink;

import dev.lockstep.conformance.Failure;
import dev.lockstep.conformance.Harness;
import dev.lockstep.trace.Trace;
import java.util.OptionalLong;

/** Tells whether a candidate still fails. */
@FunctionalInterface
public interface Oracle {
  /** The external step, counted from 1, at which the trace fails; empty if it does not. */
  OptionalLong failingStep(Trace trace);

  /** Accepts a failure of the same kind, so that a divergence is never traded for a crash. */
  static Oracle like(Failure original, Harness harness) {
    return trace ->
        harness.replay(trace).failure().stream()
            .filter(failure -> failure.kind() == original.kind())
            .mapToLong(Failure::step)
            .findFirst();
  }
}
