package dev.lockstep.tools.benchmark;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lockstep.conformance.Harness;
import dev.lockstep.conformance.Level;
import dev.lockstep.conformance.reference.ReferenceNodes;
import dev.lockstep.format.ItfWriter;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.trace.TraceSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Replay against the reference nodes, with the reading of the files. */
final class ReplaySpeed {
  private static final int TRACES = 10;
  private static final int LONG_TRACES = 2;

  private ReplaySpeed() {}

  static void againstJackson(List<String> protocols, Path scratch) {
    Speed.heading("Protocol", "Jackson, µs a step", "Replay", "Faster");
    ObjectMapper jackson = new ObjectMapper();
    for (String protocol : protocols) {
      Corpus corpus = Corpus.generate(ModelSource.ofProtocol(protocol), TRACES, null, scratch);
      List<Path> files = new ArrayList<>();
      for (TraceSource trace : corpus.traces()) {
        files.add(scratch.resolve(files.size() + ".itf.json"));
        ItfWriter.write(trace, files.get(files.size() - 1));
      }
      try (Harness harness = Harness.ofNodes(new ReferenceNodes())) {
        double[] seconds =
            Stopwatch.compare(() -> parse(jackson, files), () -> corpus.replay(harness));
        Speed.row(
            "%s | %.0f | %.1f | %.0fx",
            protocol,
            corpus.microsAStep(seconds[0]),
            corpus.microsAStep(seconds[1]),
            seconds[0] / seconds[1]);
      }
    }
  }

  private static void parse(ObjectMapper jackson, List<Path> files) throws IOException {
    for (Path file : files) {
      if (jackson.readTree(file.toFile()).path("states").isEmpty()) {
        throw new IOException(file + " has no states");
      }
    }
  }

  static void onLongerTraces(List<String> protocols, Path scratch) {
    Speed.heading("Protocol", "Usual steps", "µs a step", "On ten times as many", "Ratio");
    for (String protocol : protocols) {
      ModelSource source = ModelSource.ofProtocol(protocol);
      Corpus usual = Corpus.generate(source, 10 * LONG_TRACES, null, scratch.resolve("usual"));
      int steps = (int) (usual.steps() / usual.traces().size());
      Corpus longer = Corpus.generate(source, LONG_TRACES, 10 * steps, scratch.resolve("long"));
      try (Harness harness = Harness.ofNodes(new ReferenceNodes()).expecting(Level.ORDER)) {
        double[] seconds =
            Stopwatch.compare(() -> usual.replay(harness), () -> longer.replay(harness));
        double before = usual.microsAStep(seconds[0]);
        double after = longer.microsAStep(seconds[1]);
        Speed.row("%s | %,d | %.1f | %.1f | %.2fx", protocol, steps, before, after, after / before);
      }
    }
  }
}
