package dev.lockstep.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.conformance.reference.Mutants;
import dev.lockstep.conformance.reference.ReferenceNodes;
import dev.lockstep.conformance.reference.ReferenceOrderers;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.Value;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** AlephBFT at each level, on a trace whose own order is not causal. */
class AlephBftLevelsTest {
  private final Trace trace =
      BundledTraces.ofNames(List.of("aleph-bft")).stream()
          .filter(source -> source.name().startsWith("aleph-bft/unit-before-its-ancestor"))
          .findFirst()
          .orElseThrow()
          .load();

  @Test
  void theSpecDeliversAVertexBeforeItsParent() {
    Map<String, Value> last = trace.states().get(trace.steps().size()).variables();

    assertThat(last.get("delivered").asList().stream().flatMap(own -> own.asList().stream()))
        .anyMatch(batch -> hasChildFirst(batch.field("vertices").asList(), last.get("vertex")));
  }

  @ParameterizedTest
  @EnumSource
  void theReferencePassesAsNodesAsOrderersAndOnTheWire(Level level) {
    assertThat(replay(Harness.ofNodes(new ReferenceNodes()), level).failure()).isEmpty();
    assertThat(replay(Harness.ofOrderers(new ReferenceOrderers()), level).failure()).isEmpty();
    assertThat(
            replay(
                    Harness.ofCommand(
                        WireChild.command(level == Level.ORDER ? "orderer" : "changes")),
                    level)
                .failure())
        .isEmpty();
  }

  @Test
  void aCausalOrderFailsOnlyExact() {
    assertThat(replay(mutant("batch-sorted-by-round"), Level.EXACT).failure()).isPresent();
    assertThat(replay(mutant("batch-sorted-by-round"), Level.ORDER).failure()).isEmpty();
  }

  @Test
  void orderStillAsksForTheParentsThatTheSpecHasFirst() {
    assertThat(replay(mutant("batch-not-reversed"), Level.ORDER).message())
        .contains("comes before a parent");
  }

  private static boolean hasChildFirst(List<Value> batch, Value vertices) {
    return batch.stream()
        .anyMatch(
            child ->
                batch.subList(batch.indexOf(child), batch.size()).stream()
                    .anyMatch(
                        later ->
                            Stream.of("strong", "weak")
                                .anyMatch(
                                    kind ->
                                        vertices
                                            .asFunction()
                                            .apply(child)
                                            .field(kind)
                                            .asSet()
                                            .contains(later))));
  }

  private static Harness mutant(String fault) {
    return Harness.ofOrderers(Mutants.named("aleph-bft-" + fault).orElseThrow().orderers());
  }

  private Result replay(Harness harness, Level level) {
    try (Harness judged = harness.expecting(level)) {
      return judged.replay(trace);
    }
  }
}
