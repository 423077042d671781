package dev.lockstep.tools.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.format.TraceFiles;
import dev.lockstep.tools.tlc.Fixtures;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.trace.Change;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.Value;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways that a log leaves open: round its loop, and through the internal actions. */
class EveryWayTest {
  private static Model ring;
  private static Model server;

  @BeforeAll
  static void load(@TempDir Path folder) {
    String turns =
        """
        EXTENDS Naturals
        VARIABLES n, laps
        Up == n % 10 < 2 /\\ n' = n + 1 /\\ laps' = laps
        Back == \\/ n = 2 /\\ n' = 1 /\\ laps' = 1 - laps
                \\/ n = 12 /\\ laps < 3 /\\ n' = 11 /\\ laps' = laps + 1
                \\/ n = 22 /\\ n' = 21 /\\ laps' = laps + 1
        Spec == n \\in {0, 10, 20} /\\ laps = 0 /\\ [][Up \\/ Back]_<<n, laps>> /\\ WF_n(Up)\
        """;
    ring = Model.load(ModelSource.of(Fixtures.write(folder, "Ring", turns, "SPECIFICATION Spec")));
    String serves =
        """
        EXTENDS Naturals
        VARIABLES n, due
        InternalActions == {"Serve", "Drop"}
        Init == n = 0 /\\ due = 0
        Ask == due' = 2 /\\ n' = 0
        Serve == due > 0 /\\ due' = due - 1 /\\ n' \\in {10 * n + 1, 10 * n + 2}
        Drop == due > 0 /\\ due' = due - 1 /\\ n' = 10 * n + 3
        Look == n = 23 /\\ n' = 99 /\\ due' = due
        Next == Ask \\/ Serve \\/ Drop \\/ Look\
        """;
    server =
        Model.load(ModelSource.of(Fixtures.write(folder, "Server", serves, "INIT Init NEXT Next")));
  }

  @AfterAll
  static void close() {
    ring.close();
    server.close();
  }

  private static Step step(String action, int n) {
    return new Step(action, Map.of(), List.of(Change.put("n", Value.of(n))));
  }

  private static Trace lasso(Object loop, int first, int... rest) {
    Header header = Header.of("", new State(Map.of("n", Value.of(first))));
    return new Trace(
        "log",
        header.withMeta(TraceFiles.LOOP, loop.toString()),
        Arrays.stream(rest).mapToObj(n -> step(Step.UNNAMED, n)).toList());
  }

  private static boolean isAcceptedSettled(Step... steps) {
    Trace log = new Trace("log", Header.of("", State.EMPTY).withPartial(true), List.of(steps));
    return Validation.check(server, log, true) instanceof Verdict.Accepted;
  }

  @Test
  void theStepThatClosesALoopMustBeOneOfTheSpec() {
    assertThat(((Verdict.Rejected) Validation.check(ring, lasso(0, 0, 1, 2), false)).message())
        .contains("the loop cannot go round", "back to state 0");
    for (int loop : List.of(1, 2)) {
      Verdict.Accepted verdict =
          (Verdict.Accepted) Validation.check(ring, lasso(loop, 0, 1, 2), false);
      assertThat(verdict.path()).hasSize(2);
      assertThat(verdict.unchecked()).singleElement().asString().contains("WF_n(Up)", "Ring.tla:8");
    }
  }

  @Test
  void aLoopMustGoRoundForEverInWhatTheLogLeavesOutToo() {
    assertThat(Validation.check(ring, lasso(1, 10, 11, 12), false))
        .isInstanceOf(Verdict.Rejected.class);
    assertThat(((Verdict.Accepted) Validation.check(ring, lasso(1, 20, 21, 22), false)).unchecked())
        .anyMatch(doubt -> doubt.contains("beyond 64 laps"));
  }

  @Test
  void aLoopToNowhereIsBadInput() {
    assertThatThrownBy(() -> Validation.check(ring, lasso(3, 0, 1, 2), false))
        .hasMessageContaining("the loop goes to state 3");
  }

  @Test
  void aRecoveredLassoReturnsToTheSameStateThoughStuttersAreLeftOut() {
    Trace recovered = Recovery.recover(ring, lasso(2, 0, 0, 1, 2));

    assertThat(recovered.steps()).hasSize(2);
    assertThat(recovered.header().meta()).containsEntry(TraceFiles.LOOP, "1");
  }

  @Test
  void internalActionsMaySettleInAnyWayButMustSettle() {
    for (int n : List.of(11, 22, 13, 32)) {
      assertThat(isAcceptedSettled(step("Ask", n))).as("n = " + n).isTrue();
    }
    assertThat(isAcceptedSettled(step("Ask", 2))).isFalse();
    assertThat(isAcceptedSettled(step("Ask", 14))).isFalse();
  }

  @Test
  void aLaterStepDecidesHowTheySettled() {
    Step ask = new Step("Ask", Map.of(), List.of());

    assertThat(isAcceptedSettled(ask, step("Look", 99))).isTrue();
    assertThat(isAcceptedSettled(ask, step("Serve", 2), step("Look", 99))).isTrue();
    assertThat(isAcceptedSettled(ask, step("Drop", 33), step("Look", 99))).isFalse();
  }
}
