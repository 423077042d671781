package dev.lockstep.tools.tlc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.value.TlaModelValue;
import dev.lockstep.value.Value;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ModelTest {
  private static final Value EAST = new TlaModelValue("east");

  private final Model model = Fixtures.load("Mailroom");
  private final ModelState start = model.initial(new SplittableRandom(1));

  @AfterAll
  void close() {
    model.close();
  }

  private Transition post(ModelState state, int letter) {
    var instances = model.matching(state, "Post", Map.of("d", EAST, "letter", Value.of(letter)));
    return model.outcomes(instances.get(0)).get(0);
  }

  @Test
  void actionsAreTheInnermostDefinitionsWithTheirParameters() {
    assertThat(model.info().externalActions()).containsExactly("Post", "Dust");
    assertThat(model.info().parameters()).containsEntry("File", List.of("d", "letter"));
    assertThat(model.instances(start, "Post")).hasSize(6);
    assertThat(model.actionsUnder(model.signatures("InternalOf").get(0))).containsExactly("File");
  }

  @Test
  void statesCanBeBranchedFrom() {
    ModelState one = post(start, 1).after();
    ModelState two = post(start, 2).after();

    assertThat(start.variable("tray").asFunction().apply(EAST)).hasToString("{}");
    assertThat(one.variable("tray").asFunction().apply(EAST)).hasToString("{1}");
    assertThat(two.variable("tray").asFunction().apply(EAST)).hasToString("{2}");
  }

  @Test
  void recordedArgumentsAreTestedAgainstFullNextNotEnumerated() {
    assertThat(post(start, 999).instance().arguments()).containsEntry("letter", Value.of(999));
    assertThat(model.matching(start, "Post", Map.of("d", EAST, "letter", Value.of(-1)))).isEmpty();
    assertThat(model.matching(start, "Post", Map.of("d", EAST, "letter", Value.of("x")))).isEmpty();
    assertThat(model.matching(start, "Post", Map.of("d", EAST))).hasSize(3);
  }

  @Test
  void stepsCarryNotesUnlessFalseAndLeaveHiddenVariablesOut() {
    assertThat(model.describe(post(start, 1), List.of()).notes())
        .isEqualTo(Map.of("count", Value.of(1)));
    assertThat(model.describe(post(start, 2), List.of()).notes()).isEmpty();
    assertThat(model.describe(post(start, 2), List.of()).changes())
        .hasToString("[tray[east] gains 2]");
  }

  @Test
  void onlyDisabledInstancesAreRefused() {
    ModelState full = post(post(post(start, 1).after(), 2).after(), 3).after();

    assertThat(model.attempts(start)).allMatch(attempt -> model.refuse(attempt).isEmpty());
    assertThat(model.attempts(full).stream().flatMap(attempt -> model.refuse(attempt).stream()))
        .singleElement()
        .matches(refusal -> refusal.instance().arguments().get("d").equals(EAST));
  }

  @Test
  void hashFollowsEveryLoadedModuleButNotLineEnds(@TempDir Path folder) throws Exception {
    for (String name : List.of("Corners.tla", "Corners.cfg", "Tally.tla")) {
      String text = Files.readString(Fixtures.spec("Corners").resolveSibling(name));
      Files.writeString(folder.resolve(name), text.replaceAll("\r?\n", "\r\n"));
    }
    String copy = hash(folder.resolve("Corners.tla"));
    Path inner = folder.resolve("Tally.tla");
    Files.writeString(inner, Files.readString(inner).replace("2 * count", "3 * count"));

    assertThat(copy)
        .isEqualTo(hash(Fixtures.spec("Corners")))
        .isNotEqualTo(hash(folder.resolve("Corners.tla")));
  }

  private static String hash(Path spec) {
    return ModelThreads.run(ModelSource.of(spec), loaded -> loaded.info().hash());
  }
}
