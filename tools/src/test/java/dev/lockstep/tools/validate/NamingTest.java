package dev.lockstep.tools.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.Fixtures;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.RandomStrategy;
import dev.lockstep.trace.Change;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.Value;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A step stands for the definition that it names, with that definition's own arguments. */
class NamingTest {
  private static Model model;

  @BeforeAll
  static void load(@TempDir Path folder) {
    Fixtures.write(
        folder,
        "Sub",
        """
        VARIABLES v, w
        Put(item) == v' = item /\\ w' = w
        Set(to) == v' = to /\\ w' = w
        Next == (\\E i \\in {7, 8} : Put(i)) \\/ Set(9)\
        """,
        "");
    Path spec =
        Fixtures.write(
            folder,
            "Till",
            """
            EXTENDS Integers
            VARIABLES x, y
            A == INSTANCE Sub WITH v <- x, w <- y
            B == INSTANCE Sub WITH v <- y, w <- x
            Move(d) == x + d \\in 0..9 /\\ x' = x + d /\\ y' = y
            Deposit(k) == Move(k)
            Withdraw(k) == Move(-k)
            Put(n) == x' = n /\\ y' = y
            Mixed(k) == Deposit(k) \\/ (x' = 5 /\\ y' = k)
            first(self) == self = 1 /\\ x' = 4 /\\ y' = y
            second(self) == self = 2 /\\ x' = 6 /\\ y' = y
            bounded(self) == self = 2 /\\ x' = 3 /\\ y' = y
            proc(self) == first(self) \\/ second(self)
            Left == LET Do(a) == x' = a /\\ y' = 1 IN Do(1)
            Right == LET Do(b) == x' = b /\\ y' = 2 IN Do(2)
            Next == \\/ \\E k \\in 1..3 : Mixed(k) \\/ Withdraw(k) \\/ Put(k)
                    \\/ \\E self \\in 1..2 : proc(self)
                    \\/ A!Next \\/ B!Next \\/ Left \\/ Right
            Crash == x' = -1 /\\ y' = y
            Spec == x = 0 /\\ y = 0 /\\ [][Next \\/ Crash]_<<x, y>>
            ActionWeights == [Set |-> 2]
            Note_old_On_Set(to) == x\
            """,
            "SPECIFICATION Spec CONSTANT second <- bounded");
    model = Model.load(ModelSource.of(spec));
  }

  @AfterAll
  static void close() {
    model.close();
  }

  private static Verdict check(String action, String arguments, int x, int y, boolean lossy) {
    Map<String, Value> values = new LinkedHashMap<>();
    for (String pair : arguments.isEmpty() ? new String[0] : arguments.split(" ")) {
      values.put(pair.split("=")[0], Value.of(Integer.parseInt(pair.split("=")[1])));
    }
    List<Change> seen = List.of(Change.put("x", Value.of(x)), Change.put("y", Value.of(y)));
    Header header = Header.of("", State.EMPTY).withLossy(lossy);
    Step step = new Step(action.isEmpty() ? Step.UNNAMED : action, values, seen);
    return Validation.check(model, new Trace("log", header, List.of(step)), false);
  }

  @ParameterizedTest
  @CsvSource({
    "Deposit, k=1, 1, 0, true",
    "Deposit, '#1=2', 2, 0, true",
    "Deposit, k=3, 1, 0, false",
    "Withdraw, k=3, 1, 0, false",
    "Withdraw, '', 1, 0, false",
    "Move, d=1, 1, 0, true",
    "Mixed, k=2, 2, 0, true",
    "Mixed, k=2, 5, 2, true",
    "Mixed, k=2, 5, 1, false",
    "proc, self=2, 3, 0, true",
    "second, self=2, 3, 0, true",
    "second, self=2, 6, 0, false",
    "proc, self=1, 3, 0, false",
    "Left, '', 1, 1, true",
    "Left, '', 2, 2, false",
    "Do, b=2, 2, 2, true",
    "Do, a=2, 2, 2, false",
    "Put, n=1, 1, 0, true",
    "Put, '', 7, 0, false",
    "Put, item=7, 7, 0, true",
    "A!Put, item=7, 7, 0, true",
    "B!Put, item=7, 7, 0, false",
    "Set, to=9, 0, 9, true",
    "A!Next, '', 0, 9, false",
    "Next, '', 0, 9, true",
    "Next, '', -1, 0, false",
    "'', '', -1, 0, true",
    "'', d=1, 1, 0, true",
    "'', d=2, 1, 0, false",
    "'', d=2, 0, 0, false"
  })
  void aStepMatchesOnlyWhatItNames(String action, String arguments, int x, int y, boolean fits) {
    for (boolean lossy : List.of(false, true)) {
      assertThat(check(action, arguments, x, y, lossy))
          .isInstanceOf(fits ? Verdict.Accepted.class : Verdict.Rejected.class);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Withdraw, d=1, unknown argument d; the spec has Withdraw(k)",
    "Next, k=1, unknown argument k",
    "'', nowhere=1, unknown argument nowhere",
    "Deposit, 'k=2 #1=1', given twice"
  })
  void noArgumentIsDropped(String action, String arguments, String message) {
    assertThatThrownBy(() -> check(action, arguments, 1, 0, false))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void actionsThatShareANameAreWrittenWithTheirInstanceAndReadBack() {
    Trace trace = new RandomStrategy().trace(model, new Job(1, 0, 200)).trace();

    assertThat(trace.steps()).extracting(Step::action).contains("Put", "A!Put", "B!Put", "B!Set");
    assertThat(Validation.check(model, trace, false)).isInstanceOf(Verdict.Accepted.class);
    assertThat(model.info().weight("B!Set")).isEqualTo(2);
    assertThat(trace.steps())
        .allMatch(step -> step.action().endsWith("!Set") == step.notes().containsKey("old"));
  }
}
