package dev.lockstep.tools.benchmark;

import dev.lockstep.conformance.Harness;
import dev.lockstep.conformance.reference.ReferenceNodes;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelThreads;
import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Recording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** How a random trace of the default length, and the cost of each of its steps, grow with N. */
final class Growth {
  private static final double WARM_UP_SECONDS = 4;
  private static final double SECONDS = 3;

  private Growth() {}

  static void measure(List<String> protocols, Path scratch) {
    Speed.heading("Protocol", "N", "Steps a trace", "Generation, µs a step", "Replay at `exact`");
    for (String protocol : protocols) {
      for (String size : List.of("4", "7", "10", "16")) {
        ModelSource source = ModelSource.ofProtocol(protocol).withConstants(Map.of("N", size));
        List<Recording> recordings = new ArrayList<>();
        double seconds = ModelThreads.run(source, model -> generate(model, recordings));
        Corpus corpus = Corpus.write(recordings, scratch.resolve(size));
        try (Harness harness = Harness.ofNodes(new ReferenceNodes())) {
          Speed.row(
              "%s | %s | %,d%s | %,.0f | %.1f",
              protocol,
              size,
              corpus.steps() / recordings.size(),
              recordings.stream().allMatch(it -> it.ending() == Ending.GOAL) ? "" : " (gave up)",
              corpus.microsAStep(seconds * recordings.size()),
              corpus.microsAStep(Stopwatch.compare(() -> corpus.replay(harness))[0]));
        }
      }
    }
  }

  /** Adds traces to the list, and gives the mean seconds for one. */
  private static double generate(Model model, List<Recording> recordings) {
    Stopwatch.repeat(() -> Corpus.walk(model, 0, 400), WARM_UP_SECONDS);
    return Stopwatch.repeat(
        () -> recordings.add(Corpus.walk(model, recordings.size(), null)), SECONDS);
  }
}
