package dev.lockstep.conformance.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.lockstep.conformance.BundledTraces;
import dev.lockstep.conformance.Failure;
import dev.lockstep.conformance.Harness;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceSource;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class MutantsAreKilledTest {
  @TestFactory
  Stream<DynamicTest> someBundledTraceShowsEachMutantDiverge() {
    return References.names().stream()
        .sorted()
        .flatMap(
            protocol -> {
              List<Trace> traces =
                  BundledTraces.ofNames(List.of(protocol)).stream().map(TraceSource::load).toList();
              return Mutants.ofNames(List.of(protocol)).stream()
                  .map(mutant -> dynamicTest(mutant.name(), () -> assertKilled(mutant, traces)));
            });
  }

  /** A crash does not count: it would show a broken mutant, not a trace that finds its mistake. */
  private static void assertKilled(Mutant mutant, List<Trace> traces) {
    try (Harness harness = Harness.ofNodes(mutant.factory())) {
      boolean killed =
          traces.stream()
              .flatMap(trace -> harness.replay(trace).failure().stream())
              .anyMatch(failure -> failure.kind() == Failure.Kind.DIVERGED);
      assertThat(killed).as("%s survives all %d bundled traces", mutant, traces.size()).isTrue();
    }
  }
}
