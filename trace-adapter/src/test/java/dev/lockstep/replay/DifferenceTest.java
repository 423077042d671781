package dev.lockstep.replay;

import static dev.lockstep.value.TlaParser.parse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferenceTest {
  private static List<String> report(String expected, String actual) {
    return Difference.between("v", parse(expected), parse(actual)).stream()
        .map(difference -> difference.where() + " | " + String.join(" | ", difference.lines()))
        .toList();
  }

  @Test
  void thePathLeadsToTheInnermostDifference() {
    assertThat(report("n1 :> <<[a |-> 1, b |-> 2]>> @@ n2 :> 0", "n1 :> <<[a |-> 1, b |-> 3]>>"))
        .containsExactly("v[n1][1].b | spec:  2 | node:  3", "v[n2] | spec:  0 | node:  (nothing)");
  }

  @Test
  void aModelValueAndAStringAreToldApart() {
    assertThat(report("n1", "\"n1\""))
        .containsExactly("v | spec:  n1  (a model value) | node:  \"n1\"  (a string)");
  }

  @Test
  void longCollectionsStillShowWhatDiffers() {
    assertThat(report("1..999", "2..1000").get(0))
        .endsWith("only in the spec: {1} | only in the node: {1000}");
    assertThat(report("<<1, 2, 3>>", "<<1, 3>>").get(0))
        .endsWith("first at index 2: 2 in the spec, 3 in the node");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          <<"b", "a">>          ; {a, b}               ; true
          ("0" :> <<>>)         ; (0 :> {})            ; true
          ("<<n1, 2>>" :> 1)    ; (<<n1, 2>> :> 1)     ; true
          <<<<2, 1>>, <<1, 2>>>>; {<<1, 2>>, <<2, 1>>} ; true
          <<2, 1>>              ; <<1, 2>>             ; false
          <<1, 1>>              ; {1}                  ; false
          "1"                   ; 1                    ; false
          <<"a">>               ; {a, b}               ; false
          """)
  void leniencyForgivesOnlyWhatTlcJsonLoses(String recorded, String exact, boolean matches) {
    assertThat(Lenient.matches(parse(recorded), parse(exact))).isEqualTo(matches);
  }
}
