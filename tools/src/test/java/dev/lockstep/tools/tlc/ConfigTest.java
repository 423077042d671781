package dev.lockstep.tools.tlc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigTest {
  private static final String TEXT =
      """
      CONSTANTS (* N = 1 (* nested *) *)
        N = 4 \\* F = 2
        S = {{a, "N = }"},
             {}}
        F <- Most
      ALIAS Shown
      INVARIANT N
      """;

  @Test
  void replacingConstantsLeavesTheRestAndItsLinesAlone() {
    Config edited = new Config(TEXT).with(Map.of("N", "7", "S", "{}", "F", "<-Least"));

    assertThat(String.join(" ", edited.section(Set.of("CONSTANT", "CONSTANTS"))))
        .contains("N = 7", "S = { }", "F <- Least")
        .doesNotContain("4", "Most", "a ,");
    assertThat(edited.section(Set.of("INVARIANT"))).containsExactly("N");
    assertThat(edited.lineOf("Shown")).isEqualTo(6);
  }

  @Test
  void sectionsCanBeDropped() {
    assertThat(new Config(TEXT).without(Set.of("ALIAS")).text())
        .doesNotContain("ALIAS", "Shown")
        .contains("INVARIANT N", "F <- Most");
  }

  @ParameterizedTest
  @ValueSource(strings = {"7", "\"a b\"", "TRUE", "n1", "{}", "{1, {x, \"}\"}}"})
  void acceptsWhatTlcCanRead(String value) {
    assertThat(Config.isValue(value)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "1..3", "-1", "{1,", "1 INIT Other", "1 (* 1", "1 \\* 1", "NEXT", "\""})
  void refusesWhatWouldChangeTheRestOfTheFile(String value) {
    assertThat(Config.isValue(value)).isFalse();
  }
}
