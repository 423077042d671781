package dev.lockstep.tools.prove;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.lockstep.io.InputException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The proofs can fail. The slow tests show it with the real tlapm, and are skipped without one. */
class ProofsTest {
  private static final String WEAKENINGS = "dev.lockstep.tools.prove.Weakening#all";
  private static final Path SPECS = Path.of("..", "specs");
  private static final SpecTree BUNDLED = SpecTree.bundled();

  private static Tlapm tlapm() {
    try {
      return Tlapm.find("tlapm", 1, Integer.getInteger("stretch", 1));
    } catch (InputException missing) {
      return abort(missing.getMessage());
    }
  }

  @Test
  void noProvedModuleHasChangedSinceItsProofWasChecked() {
    assertThat(BUNDLED.proofs()).isNotEmpty();
    assertThat(ProofRecord.of(SPECS).stale(BUNDLED))
        .as("Proofs to check again, with: ./lockstep prove --specs specs --record")
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource(WEAKENINGS)
  void aChangedRuleMakesItsProofStale(Weakening weakening) {
    assertThat(ProofRecord.of(SPECS).stale(weakening.applyTo(BUNDLED))).contains(weakening.proof());
  }

  @ParameterizedTest
  @MethodSource(WEAKENINGS)
  void aWeakeningStillFitsItsProof(Weakening weakening) {
    assertThat(weakening.indexOfTheorem(BUNDLED)).isPositive();
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource(WEAKENINGS)
  void aTheoremPassesWithItsRuleAndFailsWithAWeakerOne(Weakening weakening) {
    Tlapm tlapm = tlapm();

    assertThat(weakening.check(tlapm, BUNDLED).problems()).isEmpty();
    assertThat(weakening.check(tlapm, weakening.applyTo(BUNDLED)).problems())
        .isNotEmpty()
        .allMatch(problem -> problem.contains(": not proved: "));
  }

  @Tag("slow")
  @Test
  void aProofWithGapsFails() {
    String text =
        """
        ---- MODULE Gaps ----
        THEOREM TRUE OBVIOUS
        THEOREM FALSE OMITTED
        THEOREM FALSE
        ====
        """;
    SpecTree tree = BUNDLED.with(new TlaModule("Gaps", "Gaps.tla", true, text));

    assertThat(tlapm().check(tree, "Gaps").problems())
        .containsExactly(
            "Gaps.tla:3: proof left out: THEOREM FALSE OMITTED",
            "Gaps.tla:4: proof left out: THEOREM FALSE");
  }
}
