package dev.lockstep.tools.benchmark;

import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelThreads;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What each cache is worth: random generation without it, against generation with all. */
final class CacheGains {
  private static final String PROPERTY = "lockstep.cachesOff";
  private static final List<String> CACHES =
      List.of(
          System.getProperty("caches", "names,values,sorting,bounds,invariants,states,all")
              .split(","));
  private static final int STATES = Integer.getInteger("states", 50_000);

  private CacheGains() {}

  static void measure(List<String> models, Path scratch) {
    Speed.heading(
        Stream.concat(Stream.of("Model", "µs a state"), CACHES.stream().map(it -> "No " + it))
            .toArray(String[]::new));
    for (String name : models) {
      boolean ours = !name.endsWith(".tla");
      ModelSource source = ours ? ModelSource.ofProtocol(name) : ModelSource.of(Path.of(name));
      double with = micros(source, "");
      Stream<String> ratios =
          CACHES.stream()
              .map(off -> String.format(Locale.ROOT, "%.2fx", micros(source, off) / with));
      Speed.row(
          "%s | %.1f | %s",
          ours ? name : source.module(), with, ratios.collect(Collectors.joining(" | ")));
    }
  }

  private static double micros(ModelSource source, String off) {
    System.setProperty(PROPERTY, off);
    try {
      return ModelThreads.run(source, CacheGains::micros);
    } finally {
      System.clearProperty(PROPERTY);
    }
  }

  /** The thread's processor time for a state, leaving out a first third that warms the JVM. */
  private static double micros(Model model) {
    long[] states = new long[2];
    long start = 0;
    long trace = 0;
    for (int part = 0; part < 2; part++) {
      start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      while (states[part] < STATES * (part + 1) / 3) {
        states[part] += Corpus.walk(model, trace++, null).trace().steps().size() + 1;
      }
    }
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start)
        / 1e3
        / states[1];
  }
}
