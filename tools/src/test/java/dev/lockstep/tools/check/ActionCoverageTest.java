package dev.lockstep.tools.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelThreads;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActionCoverageTest {
  private static final String CONSTRUCTION =
      " QueueBlock ReceiveVertex AddVertex CorruptProcess GarbleVertex Rest";

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "ReliableStructured, MakeVertex ForgeVertex" + CONSTRUCTION,
    "UnreliableStructured, MakeVertex Fabricate" + CONSTRUCTION,
    "UnreliableUnstructured, MakeEvent ForgeVertex" + CONSTRUCTION,
    "GpcOrdering, Learn Decide Corrupt",
    "VvOrdering, Cast Learn DecideFame DecideFrame Corrupt Rest"
  })
  void everyActionOfABlockFires(String block, String actions) {
    List<String> expected = List.of(actions.split(" "));
    Set<String> fired = new HashSet<>();

    List<String> declared =
        ModelThreads.run(
            ModelSource.bundled(block + "Check", block + "Check"),
            model -> {
              Explorer.explore(
                  model, step -> fired.add(step.action()) && fired.containsAll(expected));
              return model.info().externalActions();
            });

    assertThat(fired)
        .containsExactlyInAnyOrderElementsOf(expected)
        .containsExactlyInAnyOrderElementsOf(declared);
  }
}
