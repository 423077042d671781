package dev.lockstep.conformance.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.lockstep.node.Protocol;
import dev.lockstep.node.Setup;
import dev.lockstep.reference.internal.dag.Link;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MutantsTest {
  private static Setup setup(Protocol protocol) {
    return new Setup(protocol, 1, 4, 1, 4, 3, false, 3, List.of(1));
  }

  @Test
  void thereAreFiftyWithEightOrMoreForEachProtocol() {
    assertThat(Mutants.ofNames(References.names())).hasSizeGreaterThanOrEqualTo(50);
    for (String protocol : References.names()) {
      assertThat(Mutants.ofNames(References.names()))
          .filteredOn(m -> m.protocolName().equals(protocol))
          .hasSizeGreaterThanOrEqualTo(8);
    }
  }

  @Test
  void eachHasAUniqueNameAndOneSentence() {
    assertThat(Mutants.ofNames(References.names()))
        .extracting(Mutant::name)
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("[a-z0-9]+(-[a-z0-9]+)+"));
    assertThat(Mutants.ofNames(References.names()))
        .extracting(Mutant::description)
        .allMatch(text -> text.matches("[A-Z][^.]+\\."));
  }

  @Test
  void eachSwapsARuleThatItsProtocolHas() {
    for (Mutant mutant : Mutants.all()) {
      assertThat(mutant.factory().create(setup(mutant.protocol()), batch -> {}).buffer()).isEmpty();
    }
  }

  @Test
  void swappingARuleThatTheProtocolLacksIsAnError() {
    var nodes = new ReferenceNodes(Set.of("aleph"), Slot.RELATION.is(Link.OBSERVES));
    assertThatIllegalStateException()
        .isThrownBy(() -> nodes.create(setup(Protocol.ALEPH), batch -> {}))
        .withMessage("aleph has no rule relation");
  }
}
