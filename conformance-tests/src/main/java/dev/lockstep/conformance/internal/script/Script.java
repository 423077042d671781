package dev.lockstep.conformance.internal.script;

import dev.lockstep.io.InputException;
import dev.lockstep.node.ProtocolDescription;
import dev.lockstep.node.Setup;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.TraceReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A protocol's trace, read one external step at a time with its internal steps folded in. */
public final class Script {
  private final TraceReader reader;
  private final Blocks blocks;
  private final List<Setup> setups;
  private final SpecState state;
  private final List<Move> lines = new ArrayList<>();
  private @Nullable Move upcoming;
  private long number;

  public Script(TraceReader reader) {
    this.reader = reader;
    Header header = reader.header();
    try {
      ProtocolDescription description = Setups.description(header);
      blocks = Blocks.of(description);
      setups = Setups.of(header, description, blocks);
      state = new SpecState(blocks, setups.size(), header);
    } catch (InputException e) {
      throw new InputException(reader.position() + ": " + e.getMessage(), e);
    }
    upcoming = read();
    if (upcoming != null && upcoming.action().isInternal()) {
      throw unfit(upcoming.step(), new InputException("no external step comes before it"));
    }
  }

  public Blocks blocks() {
    return blocks;
  }

  public List<Setup> setups() {
    return setups;
  }

  /** The state once the latest step has settled. */
  public SpecState state() {
    return state;
  }

  /** How many external steps have been taken. */
  public long number() {
    return number;
  }

  /** The latest external step, then its internal ones. Valid until the next {@link #take}. */
  public List<Move> lines() {
    return lines;
  }

  /** The next external step, not yet taken, or null after the last. */
  public @Nullable Move upcoming() {
    return upcoming;
  }

  /** Takes the upcoming step, and the internal ones that follow it. */
  public void take() {
    lines.clear();
    number++;
    Move line = upcoming;
    while (line != null && (lines.isEmpty() || line.action().isInternal())) {
      lines.add(line);
      try {
        SpecState.require(line.process() == lines.get(0).process(), "another process was called");
        state.apply(line);
      } catch (InputException e) {
        throw unfit(line.step(), e);
      }
      line = read();
    }
    if (!lines.isEmpty() && state.view(lines.get(0).process()).owesBatch()) {
      throw unfit(
          lines.get(0).step(), new InputException("it ends with a decided batch undelivered"));
    }
    upcoming = line;
  }

  /** Reads to the end, which shows that the trace is whole, and gives its external steps. */
  public long finish() {
    while (upcoming != null) {
      take();
    }
    return number;
  }

  private @Nullable Move read() {
    Step step = reader.next();
    if (step == null) {
      return null;
    }
    try {
      Move move = Move.of(step, blocks, reader.header());
      state.admit(move);
      SpecState.require(
          move.action().isInternal() == reader.header().isInternal(step),
          move.action().isInternal()
              ? "the header does not name it as internal, so the trace's nodes never settle"
              : "the header names it as internal");
      return move;
    } catch (InputException e) {
      throw unfit(step, e);
    }
  }

  private InputException unfit(Step step, InputException why) {
    return new InputException(
        "%s: %s is no step of %s: %s"
            .formatted(reader.position(), step.call(), blocks.protocol(), why.getMessage()),
        why);
  }
}
