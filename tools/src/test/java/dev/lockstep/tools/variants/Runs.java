package dev.lockstep.tools.variants;

import dev.lockstep.tools.generate.Strategies;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelThreads;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.tools.walk.Walk;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.Value;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded traces of a model, under hostile schedules. */
final class Runs {
  private static final Path MODULES = Path.of("src/test/resources/dev/lockstep/tools/variants");
  private static final int MOST_TRACES = 60;

  private Runs() {}

  /** A module of the test's own, under a protocol's configuration with these changes. */
  static ModelSource variant(String module, String protocol, String changes) {
    ModelSource source =
        ModelSource.of(MODULES.resolve(module + ".tla"))
            .withConfig(Path.of("../specs/models/traces", protocol + "Traces.cfg"));
    return changed(source, changes);
  }

  /** The changes are as in "N=5 Leader<-Mine". */
  static ModelSource changed(ModelSource source, String changes) {
    return source.withConstants(
        Arrays.stream(changes.split(" +"))
            .map(it -> it.split("=|(?=<-)", 2))
            .collect(Collectors.toMap(it -> it[0], it -> it[1])));
  }

  static Recording first(ModelSource source) {
    return firstThat(source, any -> true);
  }

  static Recording firstThat(ModelSource source, Predicate<Recording> wanted) {
    return ModelThreads.run(
        source,
        model ->
            IntStream.range(0, MOST_TRACES)
                .mapToObj(index -> record(model, index))
                .filter(wanted)
                .findFirst()
                .orElseThrow(() -> new AssertionError("in none of " + MOST_TRACES + " traces")));
  }

  /** The values of a table, or the entries of a variable by process, in the last state. */
  static List<Value> atTheEnd(Trace trace, String variable) {
    return trace.states().get(trace.steps().size()).variables().get(variable).asFunction().values();
  }

  private static Recording record(Model model, int index) {
    Job job = new Job(1, index, null);
    Walk walk = Strategies.adversarial().walk(model, job);
    return Recording.of(model, walk, job.name(model.info()), model.info().header(walk.initial()));
  }
}
