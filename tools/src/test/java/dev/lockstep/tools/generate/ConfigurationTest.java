package dev.lockstep.tools.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.tools.cli.Run;
import dev.lockstep.tools.tlc.Fixtures;
import dev.lockstep.trace.Step;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the configuration asks for is checked, or named as not checked. */
class ConfigurationTest {
  private static final String BODY =
      """
      EXTENDS Naturals
      VARIABLE x
      Init == x = 0
      Ends == x \\in {0, 9}
      Up == x < 3 /\\ x' = x + 1
      Round == x' = (x + 1) % 4
      Count == x' = x + 1 \\/ x' = 0
      Ask == x = 0 /\\ x' = 1
      Pick == x = 1 /\\ x' \\in {0, 7}
      Serve(v) == x = 1 /\\ x' = v
      Outcomes == Ask \\/ Pick
      Orders == Ask \\/ \\E v \\in {0, 7} : Serve(v)
      Low == x <= 3
      Slow == x' <= 3
      Grow == x' > x
      Grows == [][x' <= 3]_x
      Below(k) == [](x < k)
      Always(P) == []P
      Both(F, G) == F /\\ G
      Sub(k) == INSTANCE Sub WITH v <- x + k
      ForAll == \\A k \\in {9, 3} : [](x < k)
      Steps == \\A k \\in {1} : [][x' = x + k]_x
      Applied == Below(3)
      Passed == Both(Below(9), Always(x < 3))
      Local == LET k == 3 IN [](x < k)
      Guarded == (1 < 2) => IF 1 > 2 THEN Below(9) ELSE Below(3)
      Nested == [](\\A k \\in {3} : Below(k))
      Start == \\A k \\in {1} : x = k /\\ Below(9)
      Refines == Sub(1)!Spec
      True == /\\ \\A k \\in 4..5 : Both(Below(k), Always(x < k)) /\\ [][x' # x + k]_x
              /\\ (1 > 2) => Below(0)
              /\\ Sub(0)!Spec
      Same == INSTANCE Sub WITH v <- x
      Inherited == Same!Late
      Live == <>(x = 9)
      Stable == [](x = 1 => [](x = 1))
      Mixed == \\A k \\in {9} : Below(k) /\\ Always(<>(x = k))
      Spec == Init /\\ [][Round]_x /\\ [](x < 2) /\\ WF_x(Round)
      Shown == [x |-> x]\
      """;

  @TempDir Path folder;

  private Path spec(String config) {
    String sub =
        "EXTENDS Naturals\nVARIABLE v\nSpec == \\A k \\in {4} : [](v < k)\nLate == <>(v = 1)";
    Fixtures.write(folder, "Sub", sub, "");
    return Fixtures.write(folder, "M", BODY, config);
  }

  private Run generate(String config, String strategy, String... more) {
    Object[] words = {"generate", "--spec", spec(config), "--strategy", strategy, "--out", out()};
    return Run.lockstep(Stream.concat(Stream.of(words), Stream.of(more)).toArray());
  }

  private Path out() {
    return folder.resolve("out");
  }

  @ParameterizedTest
  @CsvSource({
    "cover, INIT Ends NEXT Up INVARIANT Low, Low is violated in the initial state",
    "cover, INIT Init NEXT Count INVARIANT Low, Low is violated at step 4",
    "cover, INIT Init NEXT Count INVARIANT Low CONSTRAINT Low, Low is violated at step 4",
    "cover, INIT Init NEXT Up CHECK_DEADLOCK TRUE, Deadlock at step 3",
    "cover, INIT Init NEXT Round PROPERTY ForAll, ForAll is violated at step 3",
    "random, INIT Init NEXT Round PROPERTY Steps, Steps is violated at step 4",
    "random, INIT Init NEXT Round PROPERTY Passed, Passed is violated at step 3"
  })
  void aViolationIsFound(String strategy, String config, String verdict) {
    Run run = generate(config, strategy);

    assertThat(run.out()).as(run.err()).contains(verdict);
    assertThat(run.exit()).isEqualTo(1);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "cover, INIT Ends NEXT Up INVARIANT Low CONSTRAINT Low, Low is violated in the initial state",
    "cover, INIT Init NEXT Count PROPERTY Grows ACTION_CONSTRAINT Slow, Grows is violated at step"
        + " 4",
    "random, INIT Init NEXT Count INVARIANT Low CONSTRAINT Low, Low is violated",
    "guided, INIT Init NEXT Count INVARIANT Low ACTION_CONSTRAINT Slow, Low is violated",
    "guided, INIT Init NEXT Up CHECK_DEADLOCK TRUE, Deadlock at step 3",
    "cover, INIT Init NEXT Round PROPERTY Applied, Applied is violated at step 3",
    "cover, INIT Init NEXT Round PROPERTY Inherited Local, Local is violated at step 3",
    "cover, INIT Init NEXT Round PROPERTY Guarded, Guarded is violated at step 3",
    "cover, INIT Init NEXT Round PROPERTY Nested, Nested is violated at step 3",
    "cover, INIT Init NEXT Round PROPERTY Start, Start is violated in the initial state",
    "cover, INIT Init NEXT Round PROPERTY Refines, Refines is violated at step 3"
  })
  void aViolationOfAnyFormIsFound(String strategy, String config, String verdict) {
    aViolationIsFound(strategy, config, verdict);
  }

  @ParameterizedTest
  @CsvSource({"cover, Orders, Serve", "random, Outcomes, Pick", "guided, Outcomes, Pick"})
  void internalActionsDoNotAlwaysChooseAlike(String strategy, String next, String internal) {
    Run run = generate("INIT Init INVARIANT Low NEXT " + next, strategy, "--internal", internal);

    assertThat(run.out()).contains("Low is violated", "by " + internal);
  }

  @Test
  void tracesKeepToTheSpecsOrderOfInternalActions() {
    Run run = generate("INIT Init NEXT Orders", "cover", "--internal", "Serve");

    assertThat(run.out()).contains("1 state and 1 edge", "Not checked: internal actions at other");
    assertThat(run.out()).contains("Not checked: deadlock", "1 state has no successor");
    assertThat(Fixtures.traces(out()).get(0).steps())
        .extracting(Step::call)
        .containsExactly("Ask", "Serve(v = 0)");
  }

  @Test
  void whatHoldsPassesAndAConstraintIsNoDeadlock() {
    Run run =
        generate(
            "INIT Init NEXT Round PROPERTY True ACTION_CONSTRAINT Grow CHECK_DEADLOCK TRUE \\*"
                + " end?",
            "cover");

    assertThat(run.out()).as(run.err()).contains("4 states and 3 edges").doesNotContain("Not ch");
    assertThat(run.exit()).isZero();
  }

  @Test
  void whatNoStepDecidesIsNamed() {
    Run run =
        generate(
            "SPECIFICATION Spec TYPE Low PROPERTY Live Stable Mixed POSTCONDITION Low ALIAS Shown",
            "random",
            "--json");

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out())
        .contains("unchecked", "PROPERTY Live: <>(x = 9), at ", "PROPERTY Stable")
        .contains("PROPERTY Mixed: <>(x = k)", "POSTCONDITION Low", "TYPE Low")
        .contains("the SPECIFICATION's [](x < 2)")
        .doesNotContain("WF_x");
  }

  @ParameterizedTest
  @CsvSource({
    "'INIT Init NEXT Count ALIAS Shown\nINVARIENT Low', M.cfg:2: ALIAS takes one name",
    "'INIT Init NEXT Count\n\u00a0INVARIANT Low', M.cfg:2: a character on this line",
    "'INIT Init NEXT Count\n(* INVARIANT Slow\nINVARIANT Low\n', M.cfg:2: a comment or string",
    "'INIT Init NEXT Count\nPOSTCONDITION Low', M.cfg:2: the bundled TLC cannot check",
    "'INIT Init NEXT Count POSTCONDITION Low\nINVARIENT Low', 'M.cfg:2: INVARIENT, after'"
  })
  void nothingInTheFileIsSwallowed(String config, String message) {
    Run run = Run.lockstep("check", "--spec", spec(config));

    assertThat(run.err()).contains(message);
    assertThat(run.exit()).isEqualTo(2);
  }
}
