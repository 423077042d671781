package dev.lockstep.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lockstep.conformance.reference.Mutants;
import dev.lockstep.conformance.reference.ReferenceNodes;
import dev.lockstep.conformance.reference.Variants;
import dev.lockstep.io.InputException;
import dev.lockstep.node.OrdererFactory;
import dev.lockstep.node.Protocol;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.trace.TraceWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;

class ConformanceTest {
  @TestFactory
  Stream<DynamicTest> referenceNodesFollowTheBundledTraces() {
    return Conformance.bundled(Harness.ofNodes(new ReferenceNodes()));
  }

  @Test
  void thereIsOneTestForEachTraceOfTheAdaptersProtocols() {
    assertThat(
            Conformance.bundled(Harness.ofNodes(Fixtures.mutant("aleph-tie-votes-no")))
                .map(DynamicTest::getDisplayName))
        .isNotEmpty()
        .containsExactlyElementsOf(
            Fixtures.traces(Protocol.ALEPH).stream().map(TraceSource::name).toList());
  }

  @Test
  void failureCarriesExpectedAndActual() {
    OrdererFactory orderers = Mutants.named("bullshark-commits-on-sight").orElseThrow().orderers();
    AssertionFailedError error =
        (AssertionFailedError) failures(Conformance.bundled(Harness.ofOrderers(orderers))).get(0);
    assertThat(error.getExpected().getStringRepresentation()).isEqualTo("[]");
    assertThat(error.getActual().getStringRepresentation()).matches("\\[\\d@\\d+]");
    assertThat(error).hasMessageContaining("repeat: lockstep verify bullshark/");
  }

  @Test
  void atSafetyTheLastTestRequiresDelivery() {
    Harness silent = Harness.ofNodes(Variants.silent()).expecting(Level.SAFETY);
    assertThat(failures(Conformance.from(silent, Fixtures.traces(Protocol.BULLSHARK))))
        .singleElement()
        .asString()
        .contains("no node delivered a vertex");
  }

  @Test
  void specAdapterRunsOnFolder(@TempDir Path folder) {
    TraceWriter.write(Counter.trace(), folder.resolve("a.trace.jsonl"));
    TraceWriter.write(Counter.trace(), folder.resolve("b.trace.jsonl"));
    assertThat(failures(Conformance.from(Harness.ofSpecAdapter(() -> new Counter(1)), folder)))
        .isEmpty();
    List<Throwable> failures =
        failures(Conformance.from(Harness.ofSpecAdapter(() -> new Counter(2)), folder));
    assertThat(failures).hasSize(2);
    AssertionFailedError error = (AssertionFailedError) failures.get(0);
    assertThat(List.of(error.getExpected().getValue(), error.getActual().getValue()))
        .isEqualTo(List.of("1", "2"));
    assertThat(error)
        .hasMessageContaining("diverged at step 1 of 3: Raise(user = \"ann\")\n  count\n");
  }

  @Test
  void specAdapterIsUnderTheTimeLimit() {
    Result result =
        Harness.ofSpecAdapter(() -> new Counter(0))
            .withStepTimeout(Duration.ofMillis(700))
            .replay(Counter.trace());
    assertThat(result.message()).startsWith("counter hung at step 1 of 3: Raise(user = \"ann\")");
  }

  @Test
  void havingNothingToCheckIsAnError(@TempDir Path empty) {
    Harness harness = Harness.ofSpecAdapter(() -> new Counter(1));
    assertThatThrownBy(() -> Conformance.from(harness, empty)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Conformance.from(harness, List.of()))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Conformance.bundled(harness)).isInstanceOf(InputException.class);
  }

  private static List<Throwable> failures(Stream<DynamicTest> tests) {
    try (tests) {
      return tests
          .map(test -> catchThrowable(test.getExecutable()::execute))
          .filter(Objects::nonNull)
          .toList();
    }
  }
}
