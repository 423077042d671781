package dev.lockstep.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.conformance.reference.Mutant;
import dev.lockstep.conformance.reference.Mutants;
import dev.lockstep.conformance.reference.ReferenceNodes;
import dev.lockstep.conformance.reference.ReferenceOrderers;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceSource;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Mysticeti at each level, and what {@code order} lets a node do sooner than the spec. */
class MysticetiLevelsTest {
  private final List<Trace> traces =
      BundledTraces.ofNames(List.of("mysticeti")).stream().map(TraceSource::load).toList();

  @ParameterizedTest
  @EnumSource
  void theReferencePassesAsNodesAndAsOrderers(Level level) {
    assertThat(traces).isNotEmpty();
    assertThat(passes(Harness.ofNodes(new ReferenceNodes()), level)).isTrue();
    assertThat(passes(Harness.ofOrderers(new ReferenceOrderers()), level)).isTrue();
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"changes", "orderer"})
  void soItDoesOnTheWire(String mode) {
    for (Level level : Level.values()) {
      assertThat(passes(Harness.ofCommand(WireChild.command(mode)), level))
          .as("%s", level)
          .isTrue();
    }
  }

  @Test
  void countingAnOlderLinkAsABlameFailsOnlyExact() {
    Mutant sooner = Mutants.named("mysticeti-older-link-blames").orElseThrow();

    assertThat(passes(Harness.ofNodes(sooner.factory()), Level.EXACT)).isFalse();
    assertThat(passes(Harness.ofNodes(sooner.factory()), Level.ORDER)).isTrue();
    assertThat(passes(Harness.ofOrderers(sooner.orderers()), Level.ORDER)).isTrue();
  }

  @Test
  void committingOnOneCertificateFailsOrder() {
    Mutant unsafe = Mutants.named("mysticeti-one-certificate-commits").orElseThrow();

    assertThat(passes(Harness.ofOrderers(unsafe.orderers()), Level.ORDER)).isFalse();
  }

  private boolean passes(Harness harness, Level level) {
    try (Harness judged = harness.expecting(level)) {
      return traces.stream().allMatch(trace -> judged.replay(trace).passed());
    }
  }
}
