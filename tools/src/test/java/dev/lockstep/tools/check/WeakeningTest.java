package dev.lockstep.tools.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.BundledSpecs;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelFiles;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelThreads;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every invariant of every exhaustive model can fail: it catches some change to the spec. */
class WeakeningTest {
  @TempDir Path folder;

  static List<String> models() {
    return BundledSpecs.list().stream()
        .filter(file -> file.startsWith("models/checks/") && file.endsWith(".cfg"))
        .map(file -> file.replaceAll("^.*/|\\.cfg$", ""))
        .toList();
  }

  @Tag("slow")
  @ParameterizedTest(name = "{0}")
  @MethodSource("dev.lockstep.tools.check.Weakening#all")
  void aWeakenedRuleViolatesTheInvariantsThatRestOnIt(Weakening weakening) throws IOException {
    Set<String> violated =
        Explorer.seenToBe(false, weakening.applied(folder), weakening.violates());

    assertThat(violated).as("%s", weakening).containsAll(weakening.violates());
  }

  @Test
  void everyModelHasAFileOfWeakenings() throws IOException {
    assertThat(Weakening.models()).isNotEmpty().containsExactlyInAnyOrderElementsOf(models());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("models")
  void everyInvariantHasAWeakeningOfSomethingElse(String model) throws IOException {
    List<String> invariants;
    try (ModelFiles files = ModelFiles.stage(ModelSource.bundled(model, model))) {
      invariants = files.configSection(Set.of("INVARIANT", "INVARIANTS"));
    }
    List<Weakening> weakenings = Weakening.of(model);

    assertThat(weakenings.stream().flatMap(each -> each.violates().stream()).distinct())
        .as("the invariants that weakenings/%s.txt violates, against those of its .cfg", model)
        .containsExactlyInAnyOrderElementsOf(invariants);
    assertThat(weakenings).extracting(Weakening::name).doesNotContainAnyElementsOf(invariants);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("models")
  void everyWeakeningStillFitsTheSpec(String model) {
    assertThatCode(() -> probe(model, Weakening.of(model)))
        .as("weakenings/%s.txt", model)
        .doesNotThrowAnyException();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "Gone == TRUE, Gone",
    "EdgesAgree(p) == TRUE, EdgesAgree",
    "EdgesAgree == Gone, Gone"
  })
  void aWeakeningThatNoLongerFitsIsNoticed(String definition, String culprit) {
    String model = "GpcOrderingCheck";
    Weakening stale =
        Weakening.parse(model, "\\* Stale.\n\\* Violates: LeaderConsistency\n" + definition);

    assertThatThrownBy(() -> probe(model, List.of(stale)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(culprit);
  }

  private void probe(String model, List<Weakening> weakenings) throws IOException {
    String probes =
        IntStream.range(0, weakenings.size())
            .mapToObj(i -> weakenings.get(i).probe(i))
            .collect(Collectors.joining("\n"));
    ModelThreads.run(Explorer.extended(model, probes, folder), Model::info);
  }
}
