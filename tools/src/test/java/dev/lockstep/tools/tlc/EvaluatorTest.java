package dev.lockstep.tools.tlc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.Move;
import dev.lockstep.tools.walk.RandomStrategy;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.tools.walk.Walk;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import java.lang.reflect.Field;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** With {@code --tla2tools} TLC runs without our caches, which makes it their yardstick. */
class EvaluatorTest {
  private static final ModelSource CORNERS = ModelSource.of(Fixtures.spec("Corners"));

  @Test
  void cachesChangeNoStepOnAwkwardConstructs() {
    Job job = new Job(1, 0, 3000);
    Recording cached = ModelThreads.run(CORNERS, model -> new RandomStrategy().trace(model, job));
    Recording plain =
        ModelThreads.run(
            CORNERS.withTla2tools(Fixtures.tlcJar()), m -> new RandomStrategy().trace(m, job));

    assertThat(cached.ending())
        .as(cached.error() + " " + cached.violated())
        .isEqualTo(Ending.DEPTH);
    assertThat(cached.trace().steps().stream().map(Step::action).distinct()).hasSize(10);
    assertThat(cached.trace()).isEqualTo(plain.trace());
  }

  @ParameterizedTest
  @FieldSource("dev.lockstep.tools.tlc.ModelSource#PROTOCOLS")
  void cachesChangeNoTraceOfAProtocol(String protocol) {
    ModelSource source = ModelSource.ofProtocol(protocol);
    Function<Model, Trace> walk =
        model -> new RandomStrategy().trace(model, new Job(1, 0, 150)).trace();
    Trace cached = ModelThreads.run(source, walk);

    assertThat(cached.steps()).anyMatch(step -> !step.notes().isEmpty());
    assertThat(cached).isEqualTo(ModelThreads.run(source.withTla2tools(Fixtures.tlcJar()), walk));
  }

  /** One operator that is not known to be pure would switch most of the caching off, unnoticed. */
  @Test
  void ourSpecsAreKnownToBePure() throws ReflectiveOperationException {
    try (Model model = Model.load(ModelSource.ofProtocol("bullshark"))) {
      Field field = model.getClass().getDeclaredField("evaluator");
      field.setAccessible(true);

      assertThat(field.getType().getMethod("isPure").invoke(field.get(model))).isEqualTo(true);
    }
  }

  @Test
  void changesRebuildEveryStateThatTlcComputed() {
    try (Model model = Model.load(CORNERS)) {
      Walk walk = new RandomStrategy().walk(model, new Job(2, 0, 2000));
      State state = walk.initial().visible();
      for (Move move : walk.moves()) {
        state = state.apply(model.describe(move.external(), List.of()).changes());
        assertThat(state).isEqualTo(move.after().visible());
      }
      assertThat(walk.moves()).hasSize(2000);
    }
  }

  @Test
  void anArgumentThatHasNoValueYetIsLeftOut() {
    try (Model model = Model.load(CORNERS)) {
      Instance pop = model.instances(model.initial(new SplittableRandom(1)), "Pop").get(0);

      assertThat(pop.arguments()).isEmpty();
      assertThat(model.outcomes(pop)).isEmpty();
    }
  }
}
