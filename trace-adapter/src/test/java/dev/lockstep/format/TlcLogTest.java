package dev.lockstep.format;

import static dev.lockstep.format.Fixtures.only;
import static dev.lockstep.format.Fixtures.read;
import static dev.lockstep.format.Fixtures.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.io.InputException;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TlcLogTest {
  private static final String END = "\nFinished in 00s\n";

  @ParameterizedTest
  @ValueSource(strings = {"plain.out", "tool.out", "difftrace.out", "simulation", "graph.dot"})
  void aFileCutAnywhereYieldsOnlyWholeStatesAndWarns(String file) {
    for (String text : List.of(text(file), text(file).replace("\n", "\n\n"))) {
      List<State> whole = only(text).states();
      TreeSet<Integer> sizes = new TreeSet<>();
      for (int cut = 0; cut < text.length(); cut++) {
        List<String> warnings = new ArrayList<>();
        List<State> states = statesOrNone(text.substring(0, cut), warnings);
        assertThat(states).as("cut at %d", cut).isEqualTo(whole.subList(0, states.size()));
        if (!states.isEmpty() && states.size() < whole.size()) {
          assertThat(warnings).as("cut at %d", cut).singleElement().asString().contains("cut off");
        }
        sizes.add(states.size());
      }
      assertThat(sizes).containsExactly(0, 1, 2, 3);
    }
  }

  private static List<State> statesOrNone(String text, List<String> warnings) {
    try {
      return read(text, warnings::add).get(0).states();
    } catch (InputException e) {
      return List.of();
    }
  }

  @Test
  void aNumberThatMayHaveLostDigitsIsNotRead() {
    String log = "State 1: <Init>\nx = 1\n\nState 2: <Next>\nx = 12";
    assertThat(read(log, warning -> {}).get(0).steps()).isEmpty();
    assertThat(read(log + "\n", warning -> {}).get(0).steps()).hasSize(1);
  }

  @Test
  void anErrorFromWhateverKilledTlcDoesNotCloseAState() {
    String half = text("plain.out").substring(0, text("plain.out").indexOf("/\\ count = 110"));
    assertThat(read(half + "Error: exit code 137\n", warning -> {}).get(0).steps()).isEmpty();
  }

  @Test
  void aRunThatWasKilledDoesNotSpoilTheNext() {
    String killed = text("plain.out").substring(0, text("plain.out").indexOf("since"));
    List<String> warnings = new ArrayList<>();
    assertThat(read(killed + "\nKilled\n" + text("plain.out"), warnings::add))
        .extracting(trace -> trace.name() + " " + trace.states().size())
        .containsExactly("in#1 1", "in#2 3");
    assertThat(warnings).singleElement().asString().contains("cut off");
  }

  @Test
  void aViolationInTheInitialStateNeedsNoHeader() {
    Trace trace = only("Error: Invariant Low is violated by the initial state:\nx = 9\n" + END);
    assertThat(trace.states()).extracting(state -> state.get("x")).containsExactly(Value.of(9));
  }

  @ParameterizedTest
  @CsvSource({"Back to state 1: <Next>,0", "State 3: Stuttering,1", "State 3: Back to state 2,1"})
  void aLassoIsALoopAndNotAState(String ending, String loop) {
    Trace trace = only("State 1: <Init>\nx = 0\n\nState 2: <Next>\nx = 1\n\n" + ending + END);
    assertThat(trace.steps()).hasSize(1);
    assertThat(trace.header().meta()).containsEntry(TraceFiles.LOOP, loop);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          <Action line 4, col 1 to line 4, col 9 of module M>       ; (unnamed)
          <line 4, col 1 to line 4, col 9 of module M>              ; (unnamed)
          <Send("a>b)",{1}) line 4, col 1 to line 4, col 9 of module M> ; Send("a>b)", {1})
          <Inner!Step line 4, col 1 to line 4, col 9 of module M>   ; Inner!Step
          """)
  void labelsGiveWhatTheyHold(String label, String call) {
    Trace trace = only("State 1: <Init>\nx = 0\n\nState 2: " + label + "\nx = 1\n" + END);
    assertThat(trace.steps()).extracting(Step::call).containsExactly(call);
  }

  @Test
  void aWrappedLineThatStartsWithANumberIsNoHeader() {
    Trace trace = only("State 1: <Init>\nx = ( 0 :> 5 @@\n  2 :> 6 @@\n  3:> 7 )\n" + END);
    assertThat(trace.header().initial().get("x")).hasToString("(0 :> 5 @@ 2 :> 6 @@ 3 :> 7)");
  }

  @Test
  void stateNumbersMayBeLocalised() {
    StringBuilder log = new StringBuilder("State \u0661: <Init>\nx = 1\n\n");
    for (int i = 2; i <= 1001; i++) {
      log.append(String.format(Locale.GERMANY, "State %,d: <Next>\nx = %d\n\n", i, i));
    }
    assertThat(only(log + END).steps()).hasSize(1000);
  }

  @Test
  void aSuccessorWithUnassignedVariablesIsLeftOut() {
    String log =
        "Error: Successor state is not completely specified by the next-state action.\n"
            + "State 1: <Init>\n/\\ x = 0\n/\\ y = 0\n\nState 2: <Next>\n/\\ x = 1\n/\\ y = null\n";
    List<String> warnings = new ArrayList<>();
    assertThat(read(log + END, warnings::add).get(0).steps()).isEmpty();
    assertThat(warnings).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain.out", "tool.out", "difftrace.out"})
  void tracesBeyondWhatIsKeptInMemoryReadTheSame(String file) {
    String chatter = ("." + "x".repeat(1 << 20) + "\n").repeat(2);
    List<Trace> traces = read(text(file) + chatter + text(file) + text(file), warning -> {});
    assertThat(traces).hasSize(3).extracting(Trace::steps).containsOnly(only(text(file)).steps());
  }
}
