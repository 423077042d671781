package dev.lockstep.format;

import dev.lockstep.io.internal.Lines;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Finds the traces in a TLC log. The first megabyte is kept; the rest is read again. */
final class TlcLog {
  private static final long KEPT_BYTES = 1 << 20;

  private static final class Found {
    final Frame first;
    final List<Step> steps = new ArrayList<>();
    boolean kept = true;

    Found(Frame first) {
      this.first = first;
    }
  }

  private TlcLog() {}

  /** No traces means that the file is not from TLC; a log that holds none is an error. */
  static List<TraceSource> read(InputFile file, Consumer<String> warnings) {
    Lines lines = file.lines();
    try (LogFrames frames = new LogFrames(lines, warnings)) {
      List<Found> found = new ArrayList<>();
      State state = State.EMPTY;
      for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
        if (frame.first()) {
          found.add(new Found(frame));
        }
        Found trace = found.get(found.size() - 1);
        trace.kept = lines.bytesRead() <= KEPT_BYTES;
        if (trace.kept && !frame.first()) {
          trace.steps.add(FrameReader.labelled(frame.label(), state.changesTo(frame.state())));
        }
        state = frame.state();
      }
      if (found.isEmpty() && frames.isFromTlc()) {
        throw new NoTraceException(file.name() + ": this TLC log holds no trace");
      }
      List<TraceSource> traces = new ArrayList<>();
      for (int i = 0; i < found.size(); i++) {
        Header header = Header.of("", found.get(i).first.state());
        Long loop = frames.loopOf(i);
        traces.add(
            source(
                file,
                file.nameOf(i, found.size()),
                found.get(i),
                loop == null ? header : header.withMeta(TraceFiles.LOOP, loop.toString())));
      }
      return traces;
    }
  }

  private static TraceSource source(InputFile file, String name, Found found, Header header) {
    if (found.kept) {
      return new Trace(name, header, found.steps);
    }
    long line = found.first.line();
    Set<String> variables = header.initial().variables().keySet();
    return TraceSource.of(
        name,
        () -> new FrameReader(file.name(), LogFrames.from(file.lines(), line, variables), header));
  }
}
