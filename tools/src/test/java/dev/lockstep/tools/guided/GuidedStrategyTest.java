package dev.lockstep.tools.guided;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.tools.generate.Strategies;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelThreads;
import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.tools.walk.Strategy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuidedStrategyTest {
  private static final int TRACES = 10;

  @TempDir Path folder;

  /** Four runners, each of which may take a step at any time. */
  private ModelSource race(String more) throws IOException {
    Files.writeString(
        folder.resolve("Race.tla"),
        """
        ---- MODULE Race ----
        EXTENDS Integers
        VARIABLE at
        Init == at = [p \\in 1..4 |-> 0]
        Step(p) == at[p] < 40 /\\ at' = [at EXCEPT ![p] = @ + 1]
        Next == \\E p \\in 1..4 : Step(p)
        %s
        ====
        """
            .formatted(more));
    Files.writeString(folder.resolve("Race.cfg"), "INIT Init NEXT Next");
    return ModelSource.of(folder.resolve("Race.tla"));
  }

  private static List<Recording> traces(ModelSource source, Strategy strategy, Integer depth) {
    return ModelThreads.run(
        source,
        model ->
            LongStream.range(0, TRACES)
                .mapToObj(i -> strategy.trace(model, new Job(1, i, depth)))
                .toList());
  }

  private static long reaching(List<Recording> traces) {
    return traces.stream().filter(it -> it.situations().contains("far-behind")).count();
  }

  @Test
  void aUsersOwnSituationIsReachedWhereRandomWalksMissIt() throws IOException {
    ModelSource source =
        race("Situation_Behind == at[1] - at[2] >= 14\nSituation_FarBehind == at[1] - at[2] >= 28");
    assertThat(reaching(traces(source, Strategies.random(), null))).isZero();
    assertThat(reaching(traces(source, Strategies.guided(), null))).isGreaterThan(TRACES / 3);
  }

  @Test
  void holdsDelayButNeverKeepATraceFromItsGoal() throws IOException {
    ModelSource source =
        race(
            "Goal == \\A p \\in 1..4 : at[p] = 40\nTraits_Step(p) == {\"all\", <<\"runner\", p>>}");
    assertThat(traces(source, Strategies.adversarial(), null))
        .allMatch(it -> it.ending() == Ending.GOAL && it.steps() == 160);
  }

  @Test
  void aDepthIsMetExactlyAndADeadEndIsReported() throws IOException {
    ModelSource source = race("Goal == at[1] = 3\nSituation_FarBehind == at[1] - at[2] >= 28");
    assertThat(traces(source, Strategies.guided(), 77)).allMatch(it -> it.steps() == 77);
    assertThat(traces(source, Strategies.guided(), 500))
        .allMatch(it -> it.ending() == Ending.STUCK && it.steps() == 160);
  }

  @Test
  void aSituationMayWatchARefusal() throws IOException {
    ModelSource source =
        race("Attempts == Next\nSituation_FarBehind_On_RefusedStep(p) == at[p] = 40");
    assertThat(traces(source, Strategies.guided(), 160))
        .anyMatch(
            it ->
                it.trace().steps().stream()
                    .anyMatch(step -> step.refused() && !step.situations().isEmpty()));
  }

  @Test
  void labelsThatAreNoSetAreAnErrorInTheSpec() throws IOException {
    assertThat(traces(race("Traits_Step(p) == p"), Strategies.guided(), null).get(0).error())
        .hasMessageContaining("Traits_Step must be a set of labels");
  }
}
