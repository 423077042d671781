package dev.lockstep.tools.benchmark;

import dev.lockstep.conformance.BundledTraces;
import dev.lockstep.conformance.Harness;
import dev.lockstep.conformance.reference.ReferenceNodes;
import dev.lockstep.tools.cli.Lockstep;
import dev.lockstep.tools.generate.Generation;
import dev.lockstep.tools.generate.Output;
import dev.lockstep.tools.generate.Strategies;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.verify.Replays;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.trace.TraceSource;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/** Two threads against one, on the first of the protocols. */
final class TwoThreads {
  private static final int TRACES = Integer.getInteger("traces", 2400);

  private TwoThreads() {}

  static void measure(List<String> protocols, Path scratch) {
    ModelSource source = ModelSource.ofProtocol(protocols.get(0));
    Speed.heading("Work", "One thread, s", "Two", "Faster");
    print(
        "Generation, whole process",
        whole(protocols.get(0), 1, scratch),
        whole(protocols.get(0), 2, scratch));
    print(
        "Generation, its second half",
        secondHalf(source, 1, scratch),
        secondHalf(source, 2, scratch));

    replay("Replay, the bundled traces", BundledTraces.all());
    replay("Replay, random traces at N = 4", Corpus.generate(source, 80, null, scratch).traces());
    ModelSource seven = source.withConstants(Map.of("N", "7"));
    replay("Replay, random traces at N = 7", Corpus.generate(seven, 20, null, scratch).traces());
  }

  private static void replay(String work, List<TraceSource> once) {
    List<TraceSource> traces =
        Collections.nCopies(10, once).stream().flatMap(List::stream).toList();
    try (Harness harness = Harness.ofNodes(new ReferenceNodes())) {
      double[] seconds =
          Stopwatch.compare(
              () -> Corpus.requirePassed(Replays.run(harness, traces, 1, result -> {}).results()),
              () -> Corpus.requirePassed(Replays.run(harness, traces, 2, result -> {}).results()));
      print(work, seconds[0], seconds[1]);
    }
  }

  private static double whole(String protocol, int threads, Path scratch) {
    return Jvm.time(
        Jvm.command(
            Lockstep.class,
            "generate",
            "--protocol=" + protocol,
            "--strategy=random",
            "--traces=" + TRACES,
            "--threads=" + threads,
            "--out=whole" + threads),
        scratch);
  }

  /** By then the JIT compiler no longer competes for the cores. */
  private static double secondHalf(ModelSource source, int threads, Path scratch) {
    AtomicLong written = new AtomicLong();
    AtomicLong half = new AtomicLong();
    Output output =
        new Output(
            scratch.resolve("half" + threads),
            file -> {
              if (written.incrementAndGet() == TRACES / 2) {
                half.set(System.nanoTime());
              }
            });
    new Generation(Strategies.random(), TRACES, index -> new Job(1, index, null))
        .run(source, threads, output);
    return (System.nanoTime() - half.get()) / 1e9;
  }

  private static void print(String work, double one, double two) {
    Speed.row("%s | %.2f | %.2f | %.2fx", work, one, two, one / two);
  }
}
