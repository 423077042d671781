package dev.lockstep.tools.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.conformance.BundledTraces;
import dev.lockstep.conformance.Harness;
import dev.lockstep.conformance.Result;
import dev.lockstep.conformance.reference.Mutant;
import dev.lockstep.conformance.reference.Mutants;
import dev.lockstep.conformance.reference.ReferenceNodes;
import dev.lockstep.tools.cli.Run;
import dev.lockstep.tools.tlc.Fixtures;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.validate.Validation;
import dev.lockstep.tools.validate.Verdict;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.RandomStrategy;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.trace.TraceWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class ShrinkTest {
  private record Sizes(long before, long failingAt, long after) {}

  @ParameterizedTest
  @FieldSource("dev.lockstep.tools.tlc.ModelSource#PROTOCOLS")
  void aShrunkTraceFailsOnlyOnTheMutantAndLosesNoFurtherStep(String protocol) {
    List<Mutant> mutants = Mutants.ofNames(List.of(protocol));
    try (Model model = Model.load(ModelSource.ofProtocol(protocol))) {
      Trace trace = new RandomStrategy().trace(model, new Job(1, 0, null)).trace();
      List<Sizes> sizes =
          mutants.stream()
              .filter(m -> kills(trace, m))
              // Shrinking costs more than the square of the steps; the slow test takes any length.
              .sorted(Comparator.comparingLong(m -> Math.abs(replay(trace, m).steps() - 80)))
              .limit(2)
              .map(m -> check(model, trace, m))
              .toList();

      assertThat(sizes).hasSize(2).allMatch(size -> size.after() < size.before());
    }
  }

  @Test
  @Tag("slow")
  void everyMutantsFirstFailingBundledTraceShrinks() {
    Map<ModelSource, Map<Mutant, Trace>> work = new LinkedHashMap<>();
    for (int i = 0; i < Mutants.all().size(); i += Integer.getInteger("shrink.every", 1)) {
      Mutant mutant = Mutants.all().get(i);
      Trace trace =
          BundledTraces.of(Set.of(mutant.protocol())).stream()
              .map(TraceSource::load)
              .filter(bundled -> kills(bundled, mutant))
              .findFirst()
              .orElseThrow(() -> new AssertionError("nothing kills " + mutant.name()));
      Map<String, String> constants = new HashMap<>();
      trace.header().constants().forEach((name, value) -> constants.put(name, value.toString()));
      ModelSource source =
          ModelSource.ofProtocol(mutant.protocol().toString()).withConstants(constants);
      work.computeIfAbsent(source, key -> new LinkedHashMap<>()).put(mutant, trace);
    }
    List<Sizes> all = new ArrayList<>();
    work.forEach(
        (source, traces) -> {
          try (Model model = Model.load(source)) {
            traces.forEach(
                (mutant, trace) -> {
                  all.add(check(model, trace, mutant));
                  System.out.println(mutant.name() + ": " + all.get(all.size() - 1));
                });
          }
        });
    System.out.printf(
        "%d mutants; median steps: %d in the trace, %d up to the failure, %d once shrunk%n",
        all.size(),
        median(all.stream().mapToLong(Sizes::before)),
        median(all.stream().mapToLong(Sizes::failingAt)),
        median(all.stream().mapToLong(Sizes::after)));
  }

  private static long median(LongStream values) {
    long[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private static boolean kills(Trace trace, Mutant mutant) {
    return !replay(trace, mutant).passed();
  }

  private static Result replay(Trace trace, Mutant mutant) {
    try (Harness harness = Harness.ofNodes(mutant.factory())) {
      return harness.replay(trace);
    }
  }

  private static Sizes check(Model model, Trace trace, Mutant mutant) {
    try (Harness buggy = Harness.ofNodes(mutant.factory());
        Harness reference = Harness.ofNodes(new ReferenceNodes())) {
      Result first = buggy.replay(trace);
      Oracle oracle = Oracle.like(first.failure().orElseThrow(), buggy);
      Recording recording = Shrinker.shrink(model, trace, oracle, best -> {});
      Trace shrunk = recording.trace();

      assertThat(Validation.check(model, shrunk, true)).isInstanceOf(Verdict.Accepted.class);
      assertThat(reference.replay(shrunk).passed()).as(mutant.name()).isTrue();
      assertThat(buggy.replay(shrunk).passed()).as(mutant.name()).isFalse();
      for (int i = 0; i < recording.steps(); i++) {
        Trace shorter = without(i, shrunk, model);
        assertThat(shorter.steps().isEmpty() || buggy.replay(shorter).passed())
            .as("%s passes without step %d", mutant.name(), i + 1)
            .isTrue();
      }
      return new Sizes(first.length(), first.steps(), recording.steps());
    }
  }

  private static Trace without(int index, Trace trace, Model model) {
    List<Step> external = new ArrayList<>(trace.steps());
    external.removeIf(trace.header()::isInternal);
    external.remove(index);
    ModelState state = model.initialStates(trace.header().initial().variables()).get(0);
    List<Step> lines = new ArrayList<>();
    for (Step step : external) {
      Optional<Rerun> rerun = Rerun.of(model, state, List.of(step));
      if (rerun.isPresent()) {
        lines.addAll(rerun.get().lines());
        state = rerun.get().move().after();
      }
    }
    return new Trace(trace.name(), trace.header(), lines);
  }

  @Test
  void aChoiceInsideAnActionIsKeptAsRecorded() {
    Oracle oneStaysBehind =
        trace -> {
          var states = trace.states();
          return LongStream.range(1, states.size())
              .filter(i -> states.get((int) i - 1).get("aboard").asSet().size() == 2)
              .filter(i -> states.get((int) i).get("aboard").toString().equals("{bob}"))
              .findFirst();
        };
    try (Model model = Fixtures.load("Lift")) {
      Trace trace = new RandomStrategy().trace(model, new Job(1, 0, 500)).trace();
      assertThat(oneStaysBehind.failingStep(trace)).isNotEqualTo(OptionalLong.empty());

      assertThat(Shrinker.shrink(model, trace, oneStaysBehind, best -> {}).trace().steps())
          .extracting(Step::action)
          .containsExactly("Board", "Board", "Empty");
    }
  }

  @Test
  void theCommandFindsTheModelFromTheHeaderAndGuardsItsInput(@TempDir Path folder) {
    Path input = folder.resolve("long.trace.jsonl");
    Path output = folder.resolve("short.trace.jsonl");
    Trace trace;
    try (Model model =
        Model.load(ModelSource.ofProtocol("bullshark").withConstants(Map.of("N", "5")))) {
      trace = new RandomStrategy().trace(model, new Job(1, 0, 150)).trace();
    }
    TraceWriter.write(trace, input);
    String mutant =
        Mutants.all().stream()
            .filter(m -> m.name().startsWith("bullshark") && kills(trace, m))
            .findFirst()
            .orElseThrow()
            .name();

    Run run = Run.lockstep("shrink", input, "--mutant", mutant, "--out", output);

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out()).contains("Shrunk from 150 steps to", "diverged at step", "repeat:");
    assertThat(Run.lockstep("verify", output, "--mutant", mutant).exit()).isEqualTo(1);
    assertThat(Run.lockstep("shrink", input, "--mutant", mutant, "--out", input).err())
        .contains("give --out another file");
    assertThat(Run.lockstep("shrink", input, "--out", output).err()).contains("nothing to shrink");
  }
}
