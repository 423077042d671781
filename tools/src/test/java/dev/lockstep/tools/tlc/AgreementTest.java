package dev.lockstep.tools.tlc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.tools.generate.Cover;
import dev.lockstep.tools.generate.Output;
import dev.lockstep.tools.validate.Validation;
import dev.lockstep.tools.validate.Verdict;
import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.RandomStrategy;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.Value;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Specs on which a shortcut could part from stock TLC. The expected results are TLC's. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AgreementTest {
  private static final String NEXT = "INIT Init NEXT Next ";

  private static final String IDS =
      """
      EXTENDS Naturals, TLC, Sequences
      VARIABLES ids, pick, n
      Init == ids = {} /\\ pick = "" /\\ n = 0
      New == n < 5 /\\ n' = n + 1 /\\ ids' = ids \\cup {%s} /\\ pick' = pick
      Pick == n = 5 /\\ pick' = (CHOOSE s \\in ids : TRUE) /\\ UNCHANGED <<ids, n>>
      Next == New \\/ Pick
      Inv == pick = \"\"\
      """;

  private final WarmModels models = new WarmModels();
  @TempDir Path folder;

  @AfterAll
  void close() throws IOException {
    models.close();
  }

  private Model load(String body, String config) throws ReflectiveOperationException {
    return models.load(Fixtures.write(folder, "M", body, NEXT + config));
  }

  private static Recording walk(Model model, int index, int depth) {
    return new RandomStrategy().trace(model, new Job(1, index, depth));
  }

  private Recording counterexample(Model model) {
    Output output = new Output(folder, file -> {});
    Cover.of(model, 100).write(index -> true, output);
    assertThat(output.broken()).isNotNull();
    return output.broken().recording();
  }

  private static Value last(Recording recording, String variable) {
    List<State> states = recording.trace().states();
    return states.get(states.size() - 1).get(variable);
  }

  @Test
  void aFunctionInALetFollowsEachValueOfAPrimedArgument() throws Exception {
    String body =
        """
        EXTENDS Naturals
        VARIABLES x, y
        Init == x = 0 /\\ y = 1
        Set(new) == LET f == [i \\in 1..2 |-> new + i] IN new \\in 0..3 /\\ y' = f[1]
        Next == Set(x')
        Inv == y = x + 1\
        """;
    try (Model model = load(body, "INVARIANT Inv")) {
      assertThat(Cover.of(model, 100).graph().states()).hasSize(4);
      assertThat(walk(model, 0, 30).ending()).isEqualTo(Ending.DEPTH);
    }
  }

  /**
   * Were the sets kept lazy, each step would double the work of the next, and this would never end.
   */
  @Test
  void aLazySetDoesNotKeepTheStatesBeforeIt() throws Exception {
    String body =
        """
        EXTENDS Naturals
        VARIABLES s, f
        Init == s = {0} /\\ f = <<{0}>>
        Flip(S) == UNION {e \\in SUBSET {0, 1} : (0 \\in S) = (0 \\notin e)}
        Next == s' = Flip(s) /\\ f' = [i \\in {1} |-> Flip(f[i])]\
        """;
    try (Model model = load(body, "")) {
      Recording recording = walk(model, 0, 201);
      assertThat(recording.steps()).isEqualTo(201);
      assertThat(last(recording, "s")).hasToString("{1}");
      assertThat(last(recording, "f")).hasToString("<<{1}>>");
    }
  }

  @Test
  void theSubscriptOfAnAngleActionMayBeALet() throws Exception {
    String body =
        """
        EXTENDS Naturals
        VARIABLES x, y
        Init == x = 0 /\\ y = 0
        Inc == x' = (x + 1) % 4 /\\ y' = y
        Tick == y' = 1 - y /\\ x' = x
        Work == LET vars == <<x, y>> IN <<Inc>>_vars
        Next == Work \\/ Tick
        Inv == x # 3\
        """;
    try (Model model = load(body, "INVARIANT Inv")) {
      Recording found = counterexample(model);

      assertThat(found.violated()).isEqualTo("Inv");
      assertThat(Validation.check(model, found.trace(), true)).isInstanceOf(Verdict.Accepted.class);
    }
  }

  @Test
  void aRandomOperatorStaysRandomUnderAnotherName() throws Exception {
    String body =
        """
        EXTENDS Naturals
        T == INSTANCE TLC
        VARIABLES x, y, z
        Pick(S) == 0
        Dice == [n \\in Nat |-> T!RandomElement(1..10)]
        Roll == Dice[y]
        Any10(S) == T!RandomElement(S)
        Init == x = 1 /\\ y = 0 /\\ z = <<1, 1>>
        Set(v) == x' = v /\\ y' = y /\\ z' = <<Roll, Pick(1..(10 + y))>>
        Next == \\E v \\in {T!RandomElement(1..10)} : Set(v)\
        """;
    try (Model model = load(body, "CONSTANT Pick <- Any10")) {
      List<State> states = walk(model, 0, 200).trace().states();

      assertThat(states.stream().map(it -> it.get("x")).distinct()).hasSize(10);
      assertThat(states.stream().map(it -> it.get("z").asList().get(0)).distinct()).hasSize(10);
      assertThat(states.stream().map(it -> it.get("z").asList().get(1)).distinct()).hasSize(10);
    }
  }

  @Test
  void aRandomArgumentIsRecordedAsItWasDrawn() throws Exception {
    String body =
        """
        EXTENDS Naturals, TLC
        VARIABLES x
        Init == x = 0
        Set(v) == x' = v
        Via(w) == Set(w + 1)
        Next == Set(RandomElement(1..(100 + 0 * x))) \\/ Via(RandomElement(1..(100 + 0 * x)))\
        """;
    try (Model model = load(body, "")) {
      Trace trace = walk(model, 0, 20).trace();

      assertThat(trace.steps().stream().map(step -> step.argument("v")).toList())
          .hasSize(20)
          .isEqualTo(trace.states().stream().skip(1).map(state -> state.get("x")).toList());
    }
  }

  @Test
  void aRandomArgumentThatTlcDrawsAgainUnderAPrimeIsNotRecorded() throws Exception {
    String body =
        """
        EXTENDS Naturals, TLC
        VARIABLES x
        Init == x = 0
        Set(v) == x' = v /\\ (v + 1)' > 0
        Next == Set(RandomElement(1..(100 + 0 * x)))\
        """;
    try (Model model = load(body, "")) {
      assertThat(walk(model, 0, 5).trace().steps())
          .hasSize(5)
          .allMatch(step -> step.arguments().isEmpty());
    }
  }

  @Test
  void aSearchOrdersNewStringsAsTlcDoesByWhichCameFirst() throws Exception {
    try (Model model = load(IDS.formatted("\"down\" \\o ToString(9 - n)"), "INVARIANT Inv")) {
      assertThat(last(counterexample(model), "pick")).isEqualTo(Value.of("down9"));
    }
  }

  @Test
  void aWalkOrdersNewStringsAsACounterMakesThem() throws Exception {
    try (Model model = load(IDS.formatted("\"id\" \\o ToString(8 + n)"), "INVARIANT Inv")) {
      assertThat(last(walk(model, 0, 10), "pick")).isEqualTo(Value.of("id8"));
    }
  }

  @Test
  void aWalkKeepsThatOrderHoweverTheStringsArrive() throws Exception {
    String body =
        """
        EXTENDS Naturals, TLC, Sequences
        VARIABLES ids, pick, n
        Init == ids = {} /\\ pick = "" /\\ n = 99
        Next == /\\ n' = n - 1 /\\ ids' = ids \\cup {"fall" \\o ToString(n')}
                /\\ pick' = CHOOSE s \\in ids' : TRUE
        Inv == n < 99 => pick = "fall" \\o ToString(n)\
        """;
    try (Model model = load(body, "INVARIANT Inv")) {
      assertThat(walk(model, 0, 95).ending()).isEqualTo(Ending.DEPTH);
    }
  }

  @Test
  void aStateKeepsTheLevelAtWhichTheSearchFoundIt() throws Exception {
    String body =
        """
        EXTENDS Naturals
        T == INSTANCE TLC
        VARIABLE x
        Init == x = 0
        Next == x' \\in {0, x + 1}
        Short == T!TLCGet("level") < 4\
        """;
    try (Model model = load(body, "CONSTRAINT Short")) {
      Cover cover = Cover.of(model, 100);
      Output output = new Output(folder, file -> {});
      cover.write(index -> true, output);

      assertThat(cover.graph().states()).hasSize(4);
      assertThat(output.broken()).isNull();
    }
  }
}
