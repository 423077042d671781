package dev.lockstep.tools.prove;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpecTreeTest {
  private static final SpecTree BUNDLED = SpecTree.bundled();

  private static TlaModule module(boolean inProofs, String body) {
    String text = "---- MODULE M ----\n" + body.replace("|", "\n") + "\n====\n";
    return new TlaModule("M", "M.tla", inProofs, text);
  }

  private static SpecTree edited(String name, String from, String to) {
    TlaModule old = BUNDLED.module(name);
    assertThat(old.text()).contains(from);
    return BUNDLED.with(
        new TlaModule(name, old.file(), old.inProofs(), old.text().replace(from, to)));
  }

  @Test
  void aProofComesAfterThoseItBuildsOn() {
    assertThat(BUNDLED.proofs())
        .containsSubsequence("QuorumProofs", "RoundProofs", "ReliableGpcProofs", "BullsharkProofs")
        .doesNotContain("TLC", "Quorums");
  }

  @Test
  void theHashCoversWhatIsImportedAtAnyDepthAndNothingElse() {
    SpecTree changed = edited("Quorums", "TotalStake - F", "F + 1");

    assertThat(changed.hash("BullsharkProofs")).isNotEqualTo(BUNDLED.hash("BullsharkProofs"));
    assertThat(changed.hash("TableProofs")).isEqualTo(BUNDLED.hash("TableProofs"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A == 1 \\* one (* |B == 2",
        "(* a (* nested *) \"comment|over lines *)|A == 1||B == 2   ",
        "A == 1\r|B == 2 (* two *)\r"
      })
  void commentsAndBlankLinesMeanNothing(String body) {
    assertThat(module(false, body).meaning()).isEqualTo(module(false, "A == 1|B == 2").meaning());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "A == \"(* x *)\"; A == \"(* y *)\"",
        "A == \"\\\"\\* x\"; A == \"\\\"\\* y\"",
        "A == (* moved *) /\\ B; A == (* *) /\\ B",
        "\\* (*|A == 1 (* *); \\* (*|A == 2 (* *)",
        "OBVIOUS (*{ by (isabelle) }*); OBVIOUS (*{ by (zenon   ) }*)",
        "A == 1; A == 1 (* never closed"
      })
  void whatOnlyLooksLikeACommentMeansSomething(String one, String other) {
    assertThat(module(false, one).meaning()).isNotEqualTo(module(false, other).meaning());
  }

  @Test
  void importsComeFromExtendsAndInstanceButNotFromComments() {
    assertThat(module(false, "EXTENDS A, (* X, *)|  B|I == INSTANCE C \\* INSTANCE Y").imports())
        .containsExactly("A", "B", "C");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "true; AXIOM FALSE; M.tla:2: an axiom",
        "false; |AXIOM FALSE; M.tla:3: an axiom",
        "true; ASSUME FALSE|LEMMA ASSUME A PROVE B; M.tla:2: a proof module may not add",
        "true; ASSUMPTION FALSE; M.tla:2: a proof module may not add",
        "false; THEOREM FALSE; M.tla:2: only theorems in proofs/"
      })
  void whatTlapmWouldTrustIsFound(boolean inProofs, String body, String problem) {
    assertThat(module(inProofs, body).takenOnTrust())
        .singleElement()
        .asString()
        .startsWith(problem);
  }

  @Test
  void noBundledProofRestsOnAnAxiomOrAnAssumptionOfItsOwn() {
    assertThat(BUNDLED.proofs().stream().flatMap(name -> BUNDLED.withImports(name).stream()))
        .isNotEmpty()
        .allSatisfy(module -> assertThat(module.takenOnTrust()).isEmpty());
  }
}
