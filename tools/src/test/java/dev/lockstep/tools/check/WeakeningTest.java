package dev.lockstep.tools.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.tools.tlc.ModelFiles;
import dev.lockstep.tools.tlc.ModelSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The exhaustive models can fail: each holds a counterexample once a rule is weakened. */
class WeakeningTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{0}: {1} violates {2}")
  @CsvFileSource(resources = "weakenings.csv", delimiter = '|')
  void aWeakenedRuleViolatesTheInvariantsThatRestOnIt(String block, String rule, String broken)
      throws IOException {
    List<String> expected = List.of(broken.split(" +"));
    ModelSource source = weakened(block + "Check", rule);

    Set<String> violated = Explorer.seenToBe(false, source, expected);

    assertThat(violated).containsExactlyInAnyOrderElementsOf(expected);
    try (ModelFiles files = ModelFiles.stage(source)) {
      assertThat(files.configSection(Set.of("INVARIANTS"))).containsAll(expected);
    }
  }

  private ModelSource weakened(String module, String rule) throws IOException {
    String name = rule.split("\\W", 2)[0];
    return Explorer.extended(module, "Weak" + rule, folder)
        .withConstants(Map.of(name, "<- Weak" + name));
  }
}
