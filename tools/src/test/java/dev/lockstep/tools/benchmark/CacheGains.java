package dev.lockstep.tools.benchmark;

import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelThreads;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What each cache is worth: random generation without it, against generation with all. */
final class CacheGains {
  private static final String PROPERTY = "lockstep.cachesOff";
  private static final List<String> CACHES =
      List.of(
          System.getProperty("caches", "names,values,sorting,invariants,states,all").split(","));
  private static final int STATES = Integer.getInteger("states", 50_000);

  private CacheGains() {}

  static void measure(List<String> models, Path scratch) {
    Speed.heading(
        Stream.concat(Stream.of("Model", "µs a state"), CACHES.stream().map(it -> "No " + it))
            .toArray(String[]::new));
    for (String name : models) {
      boolean ours = !name.endsWith(".tla");
      ModelSource source = ours ? ModelSource.ofProtocol(name) : ModelSource.of(Path.of(name));
      List<String> settings = Stream.concat(Stream.of(""), CACHES.stream()).toList();
      double[] micros = ModelThreads.run(source, first -> micros(source, first, settings));
      Stream<String> ratios =
          Arrays.stream(micros)
              .skip(1)
              .mapToObj(it -> String.format(Locale.ROOT, "%.2fx", it / micros[0]));
      Speed.row(
          "%s | %.1f | %s",
          ours ? name : source.module(), micros[0], ratios.collect(Collectors.joining(" | ")));
    }
  }

  private static Model load(ModelSource source, String off) {
    System.setProperty(PROPERTY, off);
    try {
      return Model.load(source);
    } finally {
      System.clearProperty(PROPERTY);
    }
  }

  /**
   * The thread's processor time for a state, under each setting. They take turns at each trace, so
   * that a change in the machine's speed affects all alike. A first third only warms the JVM.
   */
  private static double[] micros(ModelSource source, Model first, List<String> settings) {
    List<Model> models = new ArrayList<>(List.of(first));
    settings.stream().skip(1).forEach(off -> models.add(load(source, off)));
    double[] nanos = new double[models.size()];
    long states = 0;
    long timed = 0;
    for (long trace = 0; states < STATES || timed == 0; trace++) {
      boolean warm = states >= STATES / 3;
      int length = 0;
      for (int i = 0; i < nanos.length; i++) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        length = Corpus.walk(models.get(i), trace, null).trace().steps().size() + 1;
        nanos[i] +=
            warm ? ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start : 0;
      }
      states += length;
      timed += warm ? length : 0;
    }
    models.stream().skip(1).forEach(Model::close);
    double divisor = 1e3 * timed;
    return Arrays.stream(nanos).map(it -> it / divisor).toArray();
  }
}
