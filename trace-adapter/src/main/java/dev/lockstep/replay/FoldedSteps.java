package dev.lockstep.replay;

import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.TraceReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a trace one {@link FoldedStep} at a time, and follows the settled state. */
public final class FoldedSteps {
  private final TraceReader reader;
  private @Nullable Step ahead;
  private State state;
  private long number;

  /** Internal steps that come before any external one are folded into the initial state. */
  public FoldedSteps(TraceReader reader) {
    this.reader = reader;
    this.state = reader.header().initial();
    settle();
  }

  /** The next step, or null after the last. */
  public @Nullable FoldedStep next() {
    Step external = ahead;
    if (external == null) {
      return null;
    }
    String position = reader.position();
    state = reader.follow(state, external);
    return new FoldedStep(++number, position, external, settle());
  }

  /** The state after the latest step and its internal steps. */
  public State state() {
    return state;
  }

  /** Reads to the end, which shows that the trace is whole, and gives its external steps. */
  public long finish() {
    while (ahead != null) {
      next();
    }
    return number;
  }

  private List<Step> settle() {
    List<Step> internal = new ArrayList<>();
    Step step = reader.next();
    for (; step != null && reader.header().isInternal(step); step = reader.next()) {
      state = reader.follow(state, step);
      internal.add(step);
    }
    ahead = step;
    return internal;
  }
}
