package dev.lockstep.tools.generate;

import dev.lockstep.io.AtomicFile;
import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.TraceWriter;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes traces in the order of their jobs, whichever thread finishes first, and none after a
 * broken one. So the folder and the totals do not depend on the number of threads.
 */
public final class Output {
  private final Path folder;
  private final Consumer<Path> onWritten;
  private final Map<Long, Pending> waiting = new HashMap<>();
  private final Map<String, Integer> situations = new HashMap<>();
  private final List<Unfinished> unfinished = new ArrayList<>();
  private long traces;
  private long steps;
  private long states;
  private volatile @Nullable Broken broken;

  /** A trace that ends because nothing is enabled, or because its goal stayed out of reach. */
  public record Unfinished(Path file, int steps, Ending ending) {}

  /** A trace that ends in a violation or an error. */
  public record Broken(Path file, Recording recording) {}

  private record Pending(Recording recording, byte[] bytes) {}

  public Output(Path folder, Consumer<Path> onWritten) {
    this.folder = folder;
    this.onWritten = onWritten;
  }

  /** Takes the trace at a position of this run, counting from 0 without gaps. */
  public void accept(long position, Recording recording) {
    Pending pending = new Pending(recording, encode(recording));
    synchronized (this) {
      waiting.put(position, pending);
      while (broken == null && waiting.containsKey(traces)) {
        write(waiting.remove(traces));
      }
    }
  }

  private static byte[] encode(Recording recording) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(128 * recording.trace().steps().size());
    try (TraceWriter writer = TraceWriter.create(bytes, recording.trace().header())) {
      for (Step step : recording.trace().steps()) {
        writer.write(step);
      }
      writer.finish();
    }
    return bytes.toByteArray();
  }

  private void write(Pending pending) {
    Recording recording = pending.recording();
    Path file = folder.resolve(recording.trace().name() + ".trace.jsonl");
    AtomicFile.write(file, pending.bytes());
    traces++;
    steps += recording.steps();
    states += recording.trace().steps().size() + 1L;
    recording.situations().forEach(name -> situations.merge(name, 1, Integer::sum));
    if (recording.ending() == Ending.BROKEN) {
      broken = new Broken(file, recording);
    } else if (recording.ending() == Ending.STUCK || recording.ending() == Ending.GAVE_UP) {
      unfinished.add(new Unfinished(file, recording.steps(), recording.ending()));
    }
    onWritten.accept(file);
  }

  public synchronized long traces() {
    return traces;
  }

  /** External steps. */
  public synchronized long steps() {
    return steps;
  }

  /** Every state written: the initial ones and those after internal steps too. */
  public synchronized long states() {
    return states;
  }

  /** For each situation reached, the number of traces that reach it. */
  public synchronized Map<String, Integer> situations() {
    return Map.copyOf(situations);
  }

  public synchronized List<Unfinished> unfinished() {
    return List.copyOf(unfinished);
  }

  public @Nullable Broken broken() {
    return broken;
  }
}
