package dev.lockstep.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.conformance.reference.Mutants;
import dev.lockstep.conformance.reference.ReferenceNodes;
import dev.lockstep.conformance.reference.ReferenceOrderers;
import dev.lockstep.node.OrdererFactory;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceSource;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class HederaLevelsTest {
  private static final List<Trace> TRACES =
      BundledTraces.ofNames(List.of("hedera")).stream().map(TraceSource::load).toList();

  @ParameterizedTest
  @EnumSource
  void theReferencePassesAsNodesAndAsOrderers(Level level) {
    assertThat(failures(Harness.ofNodes(new ReferenceNodes()), level)).isEmpty();
    assertThat(failures(Harness.ofOrderers(new ReferenceOrderers()), level)).isEmpty();
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"changes", "orderer"})
  void soItDoesOnTheWire(String mode) {
    for (Level level : Level.values()) {
      assertThat(failures(Harness.ofCommand(WireChild.command(mode)), level)).isEmpty();
    }
  }

  @Test
  void anotherLastTieBreakFailsOnlyExact() {
    OrdererFactory plain = Mutants.named("hedera-ties-unwhitened").orElseThrow().orderers();

    assertThat(failures(Harness.ofOrderers(plain), Level.EXACT)).isNotEmpty();
    assertThat(failures(Harness.ofOrderers(plain), Level.ORDER)).isEmpty();
  }

  private static List<String> failures(Harness harness, Level level) {
    try (Harness judged = harness.expecting(level)) {
      return TRACES.stream()
          .map(judged::replay)
          .filter(result -> !result.passed())
          .map(Result::message)
          .toList();
    }
  }
}
