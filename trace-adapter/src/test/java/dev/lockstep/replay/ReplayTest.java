package dev.lockstep.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.io.InputException;
import dev.lockstep.trace.State;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.value.Value;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReplayTest {
  /** A tank that holds 5: what is poured beyond that spills by itself. */
  private static final String TANK =
      """
      {"format":"lockstep-trace","version":1,"internal":["Spill"],"initial":{"tank":{"level":0},"spills":0}}
      {"action":"Pour","args":{"n":4},"diff":[["=","tank","level",4]]}
      {"action":"Pour","args":{"n":0},"refused":true}
      {"action":"Pour","args":{"n":3},"diff":[["=","tank","level",7]]}
      {"action":"Spill","diff":[["=","tank","level",5],["=","spills",1]]}
      {"action":"Pour","args":{"n":1},"diff":[["=","tank","level",6]]}
      {"action":"Spill","diff":[["=","tank","level",5],["=","spills",2]]}
      {"end":6}
      """;

  private static class Tank implements SpecAdapter {
    int capacity = 5;
    int smallest = 1;
    int level;
    int stops;

    @Override
    public void start(Map<String, Value> constants, State initial) {
      level = 0;
    }

    @Override
    public boolean apply(Call call) {
      if (!call.action().equals("Pour")) {
        throw call.unknown();
      } else if (call.argument("n", int.class) < smallest) {
        return false;
      }
      level = Math.min(capacity, level + call.argument(0).asInt());
      return true;
    }

    @Override
    public Map<String, ?> observe() {
      return Map.of("tank", Map.of("level", level));
    }

    @Override
    public void stop() {
      stops++;
    }
  }

  private final Tank tank = new Tank();

  private static Verdict replay(String text, SpecAdapter adapter) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return Replay.run(
        TraceSource.of("t", () -> TraceReader.of("t", new ByteArrayInputStream(bytes))), adapter);
  }

  private static String failure(String text, SpecAdapter adapter) {
    return replay(text, adapter).divergence().orElseThrow().message("again");
  }

  @Test
  void internalStepsAreFoldedAndWhatIsNotShownIsNamed() {
    Verdict verdict = replay(TANK, tank);
    assertThat(verdict.passed()).isTrue();
    assertThat(verdict.steps()).isEqualTo(4);
    assertThat(verdict.unobserved()).containsExactly("spills");
    assertThat(tank.stops).isEqualTo(1);
  }

  @Test
  void aDivergenceGivesTheStepThePathAndWhatCameBefore() {
    tank.capacity = 6;
    assertThat(failure(TANK, tank))
        .isEqualTo(
            """
            t diverged at step 3 of 4: Pour(n = 3)
              tank.level
                spec:  5
                node:  6
              before it: Pour(n = 4), Pour(n = 0)
              repeat: again""");
  }

  @Test
  void takingADisabledStepFailsEvenIfNothingChanges() {
    tank.smallest = 0;
    assertThat(failure(TANK, tank)).contains("step 2 of 4", "the spec disables this step");
  }

  @Test
  void refusingAnEnabledStepFailsEvenIfNothingWouldChange() {
    tank.smallest = 2;
    assertThat(failure(TANK, tank)).contains("step 4 of 4", "the node refused it");
  }

  @Test
  void theInitialStateIsCompared() {
    assertThat(failure(TANK.replace("\"level\":0", "\"level\":1"), tank))
        .startsWith("t diverged in the initial state");
  }

  @Test
  void anAdapterThatThrowsFailsTheTraceAndIsStopped() {
    Tank broken =
        new Tank() {
          @Override
          public boolean apply(Call call) {
            throw new IllegalStateException("leak \033[2J");
          }
        };
    assertThat(failure(TANK, broken))
        .contains("step 1 of 4", "IllegalStateException: leak \\u001b");
    assertThat(broken.stops).isEqualTo(1);
  }

  @Test
  void aBadTraceIsAnInputErrorEvenAfterADivergence() {
    tank.smallest = 9;
    assertThatThrownBy(() -> replay(TANK.replace("{\"end\":6}", ""), tank))
        .hasMessageContaining("cut off");
    assertThatThrownBy(() -> replay(TANK.replace("\"=\",\"spills\",2", "\"+\",\"spills\",2"), tank))
        .hasMessageStartingWith("t:7: the trace is corrupt: cannot apply spills gains 2");
  }

  @Test
  void aStepThatTheAdapterCannotBeGivenIsAnInputError() {
    assertThatThrownBy(() -> replay(TANK.replaceFirst("Pour", "Drain"), tank))
        .isInstanceOf(InputException.class)
        .hasMessage("t:2: step 1: unknown action Drain");
    assertThatThrownBy(() -> replay(TANK.replaceFirst("Pour", ""), tank))
        .hasMessageContaining("--spec");
  }

  @Test
  void showingNothingOrAStrangerIsAnInputError() {
    for (Map<String, ?> shown : List.of(Map.<String, Integer>of(), Map.of("tnak", 1))) {
      Tank blind =
          new Tank() {
            @Override
            public Map<String, ?> observe() {
              return shown;
            }
          };
      assertThatThrownBy(() -> replay(TANK, blind))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith("t: the adapter shows");
    }
  }

  @Test
  void aPartialLogIsComparedOnlyWhereItLooks() {
    String log =
        """
        {"format":"lockstep-trace","version":1,"partial":true}
        {"action":"Pour","args":{"n":1},"state":{"tank":{"level":1}}}
        {"action":"Pour","args":{"n":1}}
        {"action":"Pour","args":{"n":9},"diff":[["=","tank","level",5]]}
        {"end":true}
        """;
    assertThat(replay(log, tank).passed()).isTrue();
    tank.capacity = 6;
    assertThat(failure(log, tank)).contains("step 3 of 3", "tank.level");
  }
}
