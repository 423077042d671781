package dev.lockstep.tools.render;

import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import org.jspecify.annotations.Nullable;

/**
 * What one pass over a trace finds. The pass also shows that the trace is whole.
 *
 * @param steps the external steps
 * @param unnamed the steps whose action the trace does not name
 */
public record TraceSummary(
    String name,
    String spec,
    @Nullable String protocol,
    long states,
    long steps,
    long unnamed,
    boolean lossy) {

  public static TraceSummary of(TraceSource trace) {
    try (TraceReader reader = trace.open()) {
      Header header = reader.header();
      State state = header.initial();
      long states = 1;
      long steps = 0;
      long unnamed = 0;
      for (Step step = reader.next(); step != null; step = reader.next()) {
        state = reader.follow(state, step);
        states++;
        steps += header.isInternal(step) ? 0 : 1;
        unnamed += step.isNamed() ? 0 : 1;
      }
      return new TraceSummary(
          trace.name(), header.spec(), header.protocol(), states, steps, unnamed, header.lossy());
    }
  }
}
