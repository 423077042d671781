package dev.lockstep.format;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.lockstep.replay.Lenient;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Runs on a folder of other tools' real output, which is not part of the project. */
@EnabledIfSystemProperty(named = "lockstep.samples", matches = ".+")
class SamplesTest {
  private final Path samples = Path.of(System.getProperty("lockstep.samples"));

  @TestFactory
  Stream<DynamicTest> eachFileGivesItsListedStates() throws IOException {
    List<String> rows = Files.readAllLines(samples.resolve("public/SOURCES.tsv"));
    int column = List.of(rows.get(0).split("\t")).indexOf("states");
    assertThat(rows).hasSizeGreaterThan(1);
    return rows.stream()
        .skip(1)
        .map(row -> row.split("\t"))
        .map(row -> dynamicTest(row[0], () -> assertThat(states(row[0])).isEqualTo(row[column])));
  }

  private String states(String name) {
    Path file = samples.resolve("public").resolve(name);
    try {
      if (name.endsWith(".dot")) {
        return Integer.toString(TraceFiles.graph(file, warning -> {}).states().size());
      }
      return TraceFiles.open(file, warning -> {}).stream()
          .map(trace -> Integer.toString(trace.load().states().size()))
          .collect(joining(","));
    } catch (NoTraceException e) {
      return "none";
    }
  }

  @Test
  void everyFormOfTheViolationIsOneBehaviour() {
    List<Trace> traces =
        TraceFiles.open(samples.resolve("depot"), warning -> {}).stream()
            .filter(trace -> Path.of(trace.name()).getFileName().toString().startsWith("violation"))
            .map(trace -> trace.load())
            .toList();
    assertThat(traces).hasSize(5);
    Value exact = flatten(traces.get(0));
    for (Trace trace : traces) {
      Value own = flatten(trace);
      assertThat(trace.states()).hasSize(4);
      assertThat(trace.header().lossy() ? Lenient.align(own, exact) : own).isEqualTo(exact);
    }
  }

  private static Value flatten(Trace trace) {
    Stream<Value> states = trace.states().stream().map(State::variables).map(TlaFunction::record);
    return TlaFunction.sequence(
        Stream.concat(states, trace.steps().stream().map(SamplesTest::call)).toList());
  }

  private static Value call(Step step) {
    return TlaFunction.sequence(
        Value.of(step.action()), TlaFunction.sequence(List.copyOf(step.arguments().values())));
  }
}
