package dev.lockstep.tools.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.tools.tlc.BundledSpecs;
import dev.lockstep.tools.tlc.ModelFiles;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelThreads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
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
    Set<String> violated = new HashSet<>();

    ModelThreads.run(
        source,
        model -> {
          Explorer.explore(
              model,
              step -> {
                expected.stream()
                    .filter(invariant -> !model.evaluate(invariant, step.after()).asBoolean())
                    .forEach(violated::add);
                return violated.containsAll(expected);
              });
          return violated;
        });

    assertThat(violated).containsExactlyInAnyOrderElementsOf(expected);
    try (ModelFiles files = ModelFiles.stage(source)) {
      assertThat(files.configSection(Set.of("INVARIANTS"))).containsAll(expected);
    }
  }

  private ModelSource weakened(String module, String rule) throws IOException {
    BundledSpecs.copy("models/checks/" + module + ".cfg", folder.resolve("Weakened.cfg"));
    Path spec =
        Files.writeString(
            folder.resolve("Weakened.tla"),
            "---- MODULE Weakened ----\nEXTENDS %s\nWeak%s\n====\n".formatted(module, rule));
    String name = rule.split("\\W", 2)[0];
    return ModelSource.of(spec).withConstants(Map.of(name, "<- Weak" + name));
  }
}
