package dev.lockstep.format;

import dev.lockstep.io.InputException;
import dev.lockstep.trace.Change;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.TraceReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads whole states as steps, up to the start of the next trace. */
final class FrameReader implements TraceReader {
  private final String name;
  private final Frames frames;
  private final Header header;
  private State state;
  private long line;
  private boolean ended;

  /** The header's initial state is replaced by the first frame's. */
  FrameReader(String name, Frames frames, Header header) {
    this.name = name;
    this.frames = frames;
    try {
      Frame first = frames.next();
      if (first == null) {
        throw new InputException(name + ": the trace has no states");
      }
      this.state = first.state();
      this.line = first.line();
      this.header = header.withInitial(state);
    } catch (InputException e) {
      frames.close();
      throw e;
    }
  }

  static Step labelled(Step label, List<Change> changes) {
    return new Step(
        label.action(),
        label.arguments(),
        changes,
        label.refused(),
        label.situations(),
        label.notes());
  }

  @Override
  public Header header() {
    return header;
  }

  @Override
  public @Nullable Step next() {
    Frame frame = ended ? null : frames.next();
    if (frame == null || frame.first()) {
      ended = true;
      return null;
    }
    line = frame.line();
    if (header.partial()) {
      return frame.label();
    }
    State known = state;
    for (String variable : known.variables().keySet()) {
      if (!frame.state().variables().containsKey(variable)) {
        throw InputException.at(name, line, "the state lacks the variable " + variable);
      }
    }
    state = frame.state();
    return labelled(frame.label(), known.changesTo(state));
  }

  @Override
  public String position() {
    return name + ":" + line;
  }

  @Override
  public void close() {
    frames.close();
  }
}
