package dev.lockstep.trace;

import dev.lockstep.io.InputException;
import dev.lockstep.io.internal.Lines;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** One pass over a trace, a step at a time. Bad input is an {@link InputException}. */
public interface TraceReader extends AutoCloseable {
  /** Reads the JSON Lines format, gzipped or not, and takes the stream over. */
  static TraceReader of(String name, InputStream in) {
    return new JsonLinesReader(new Lines(name, in));
  }

  Header header();

  /** The next step, internal or not, or null after the last. */
  @Nullable Step next();

  /** Where the latest step came from, such as {@code file:line}, to start a message with. */
  String position();

  /**
   * The state after the step just read; an error says where the step stands. For a partial log,
   * whose changes are observations, it is the whole variables that this step gives.
   */
  default State follow(State before, Step step) {
    if (header().partial()) {
      return State.EMPTY.apply(step.changes().stream().filter(Change::replacesVariable).toList());
    }
    try {
      return before.apply(step.changes());
    } catch (InputException e) {
      throw new InputException(position() + ": the trace is corrupt: " + e.getMessage(), e);
    }
  }

  @Override
  void close();
}
