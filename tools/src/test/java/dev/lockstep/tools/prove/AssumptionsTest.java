package dev.lockstep.tools.prove;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.BundledSpecs;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelThreads;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the proofs assume of the constants holds in the models, so the theorems are about them. */
class AssumptionsTest {
  static Stream<String> models() {
    return BundledSpecs.list().stream()
        .filter(file -> file.endsWith(".cfg"))
        .map(file -> file.replaceAll("^.*/|\\.cfg$", ""));
  }

  /** Loading a model has TLC evaluate every ASSUME. These two theorems also have a hypothesis. */
  private static void assertSatisfied(ModelSource source) {
    List<String> broken =
        ModelThreads.run(
            source,
            model ->
                Stream.of("IsBullshark", "IsDagRider")
                    .filter(model::defines)
                    .filter(name -> !model.evaluate(name, model.initial(new Random(1))).asBoolean())
                    .toList());
    assertThat(broken).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bullshark", "dag-rider"})
  void theTracesUseTheCommitRuleThatIsProved(String protocol) {
    assertSatisfied(ModelSource.ofProtocol(protocol));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("models")
  void everyModelSatisfiesTheAssumptions(String model) {
    assertSatisfied(ModelSource.bundled(model, model));
  }

  @Test
  void aModelWithTooFewProcessesDoesNot() {
    ModelSource source = ModelSource.ofProtocol("bullshark").withConstants(Map.of("F", "2"));

    assertThatThrownBy(() -> assertSatisfied(source))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("assumption");
  }

  @Test
  void aModelWithAnotherThresholdDoesNot() {
    ModelSource source =
        ModelSource.ofProtocol("bullshark").withConstants(Map.of("CommitThreshold", "1"));

    assertThatThrownBy(() -> assertSatisfied(source)).hasMessageContaining("IsBullshark");
  }
}
