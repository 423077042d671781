package dev.lockstep.conformance.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.conformance.BundledTraces;
import dev.lockstep.conformance.Harness;
import dev.lockstep.conformance.Level;
import dev.lockstep.conformance.Result;
import dev.lockstep.conformance.SafetySearch;
import dev.lockstep.format.TraceFiles;
import dev.lockstep.trace.TraceSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the table of which mutants are safe to the witnesses and to the search. */
class MutantSafetyTest {
  private static final Path FOLDER =
      Path.of("src/test/resources/dev/lockstep/conformance/reference");

  private static List<List<String>> rows() throws IOException {
    return Files.readAllLines(FOLDER.resolve("safety.txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> List.of(line.split(" \\| ")))
        .toList();
  }

  private static Stream<Mutant> marked(String label) throws IOException {
    return rows().stream()
        .filter(row -> row.get(1).equals(label))
        .map(row -> Mutants.named(row.get(0)).orElseThrow());
  }

  static Stream<Mutant> unsafe() throws IOException {
    return marked("unsafe");
  }

  static Stream<Mutant> notUnsafe() throws IOException {
    return Stream.concat(marked("safe"), marked("unknown"));
  }

  private static TraceSource witness(Mutant mutant) {
    return TraceFiles.open(
            FOLDER.resolve("unsafe/" + mutant.name() + ".trace.jsonl.gz"), warning -> {})
        .get(0);
  }

  @Test
  void everyMutantHasOneRowAndEverySafeOneItsReason() throws IOException {
    assertThat(rows().stream().map(row -> row.get(0)))
        .containsExactlyInAnyOrderElementsOf(
            Mutants.ofNames(BundledTraces.protocolNames()).stream().map(Mutant::name).toList());
    assertThat(rows())
        .allSatisfy(
            row ->
                assertThat(row.get(1) + " " + row.size()).isIn("unsafe 2", "safe 3", "unknown 2"));
  }

  @ParameterizedTest
  @MethodSource("unsafe")
  void witnessFailsItsMutantAndNotTheReference(Mutant mutant) {
    Result failed =
        Harness.ofNodes(mutant.factory()).expecting(Level.SAFETY).replay(witness(mutant));
    assertThat(failed.failure()).isPresent();
    Result passed =
        Harness.ofNodes(new ReferenceNodes()).expecting(Level.SAFETY).replay(witness(mutant));
    assertThat(passed.passed()).as(passed.message()).isTrue();
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("notUnsafe")
  void shortSearchFindsNoWitnessAgainstTheRest(Mutant mutant) {
    SafetySearch search =
        SafetySearch.of(Harness.ofNodes(mutant.factory()), mutant.protocolName(), 1);
    IntStream.range(0, 100).forEach(dag -> search.next());
    assertThat(search.witness()).as(search.result().message()).isEmpty();
  }
}
