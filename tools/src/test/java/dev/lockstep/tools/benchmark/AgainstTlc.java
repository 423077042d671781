package dev.lockstep.tools.benchmark;

import dev.lockstep.tools.cli.Lockstep;
import dev.lockstep.tools.scratch.TempFolder;
import dev.lockstep.tools.tlc.BundledSpecs;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelThreads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Random generation against TLC's own simulator: one thread, the same model, whole processes. */
final class AgainstTlc {
  private static final int STATES = Integer.getInteger("states", 250_000);

  /** The length of a trace is known only on average. */
  private static final double MARGIN = 1.1;

  private static final int SAMPLE_STATES = 10_000;

  /** What one process wrote. */
  private record Yield(long states, long bytes, double seconds) {
    double rate() {
      return states / seconds;
    }

    double bytesAState() {
      return (double) bytes / states;
    }
  }

  /** A process that writes some number of traces into a folder. */
  private interface Writer {
    List<String> command(long traces, Path folder);
  }

  private AgainstTlc() {}

  static void measure(List<String> models, Path scratch) throws IOException {
    BundledSpecs.unpack(scratch);
    Speed.heading(
        "Model",
        "TLC, states/s",
        "Lockstep",
        "Faster",
        "TLC, bytes a state",
        "Lockstep",
        "Smaller");
    for (String name : models) {
      boolean ours = ModelSource.PROTOCOLS.contains(name);
      Path spec =
          ours
              ? scratch.resolve(ModelSource.ofProtocol(name).module() + ".tla")
              : Path.of(name).toAbsolutePath();
      ModelSource source = ours ? ModelSource.ofProtocol(name) : ModelSource.of(spec);
      double length = ModelThreads.run(source, AgainstTlc::meanStates);
      long depth = ours ? Math.round(length) : 101;
      Yield mine =
          produce(
              (traces, out) ->
                  lockstep(ours ? "--protocol=" + name : "--spec=" + spec, traces, out),
              length,
              line -> !line.startsWith("{\"end\""),
              scratch);
      Yield stock =
          produce(
              (traces, out) -> tlc(spec, depth, traces, out),
              length,
              line -> line.startsWith("STATE_"),
              scratch);
      Speed.row(
          "%s | %,.0f | %,.0f | %.1fx | %,.0f | %,.0f | %.1fx",
          ours ? name : source.module(),
          stock.rate(),
          mine.rate(),
          mine.rate() / stock.rate(),
          stock.bytesAState(),
          mine.bytesAState(),
          stock.bytesAState() / mine.bytesAState());
    }
  }

  private static double meanStates(Model model) {
    long states = 0;
    long traces = 0;
    while (states < SAMPLE_STATES) {
      states += Corpus.walk(model, traces++, null).trace().steps().size() + 1;
    }
    return (double) states / traces;
  }

  private static List<String> lockstep(String model, long traces, Path out) {
    return Jvm.command(
        Lockstep.class,
        "generate",
        model,
        "--strategy=random",
        "--threads=1",
        "--traces=" + traces,
        "--out=" + out);
  }

  private static List<String> tlc(Path spec, long depth, long traces, Path out) {
    String simulate = "file=" + out.resolve("t") + ",num=" + traces;
    return Jvm.command(
        tlc2.TLC.class, "-simulate", simulate, "-depth", depth, "-seed", 1, "-deadlock", spec);
  }

  /** Runs the writer, and again with more traces for as long as it writes too few states. */
  private static Yield produce(
      Writer writer, double length, Predicate<String> isState, Path scratch) throws IOException {
    Path out = Files.createDirectory(scratch.resolve("out"));
    long traces = (long) Math.ceil(MARGIN * STATES / length);
    double seconds = Jvm.time(writer.command(traces, out), scratch);
    long states = 0;
    long bytes = 0;
    try (Stream<Path> files = Files.list(out)) {
      for (Path file : files.toList()) {
        bytes += Files.size(file);
        states += Files.readAllLines(file).stream().filter(isState).count();
      }
    }
    TempFolder.delete(out);
    if (states == 0) {
      throw new IOException("no state was written: " + writer.command(traces, out));
    }
    return states >= STATES
        ? new Yield(states, bytes, seconds)
        : produce(writer, (double) states / traces, isState, scratch);
  }
}
