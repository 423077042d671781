package dev.lockstep.tools.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.tools.check.Simulation.Schedule;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelThreads;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.trace.Step;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SimulationTest {
  private static final ModelSource BULLSHARK = ModelSource.ofProtocol("bullshark");

  @Test
  void freeRunsFindAWeakenedCommitRule() {
    ModelSource weakened =
        BULLSHARK.withConstants(Map.of("CommitThreshold", "0", "DecideAnyTime", "TRUE"));

    Result result = new Simulation(weakened, Schedule.FREE, 100).run(1, null, new Heard());

    assertThat(result.violation()).isNotNull();
    assertThat(result.violation().name()).isEqualTo("GpcContract");
    assertThat(result.violation().trace().steps()).extracting(Step::action).contains("Decide");
  }

  @Test
  void freeRunsPutOffInternalSteps() {
    boolean putOff =
        ModelThreads.run(
            BULLSHARK,
            model ->
                new FreeStrategy()
                    .walk(model, new Job(1, 0, 200)).moves().stream()
                        .map(move -> move.external())
                        .filter(step -> step.action().equals("Restart"))
                        .anyMatch(step -> !model.settle(step, null).isEmpty()));

    assertThat(putOff).isTrue();
  }

  @Test
  void aSharedBlockIsCheckedOnce() {
    List<Check> checks = Plan.of(ModelSource.PROTOCOLS, 1, source -> source);

    assertThat(checks)
        .filteredOn(ExhaustiveCheck.class::isInstance)
        .extracting(check -> check.source().module())
        .doesNotHaveDuplicates()
        .hasSizeGreaterThanOrEqualTo(ModelSource.PROTOCOLS.size() + 5);
    assertThat(checks)
        .filteredOn(Simulation.class::isInstance)
        .hasSize(2 * ModelSource.PROTOCOLS.size());
  }
}
