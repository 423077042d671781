package dev.lockstep.tools.prove;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lockstep.tools.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A script stands in for tlapm here. {@link ProofsTest} runs the real one. */
@DisabledOnOs(OS.WINDOWS)
class ProveCommandTest {
  private static final String PASSES = "[INFO]: All 7 obligations proved.";
  private static final String FAILS =
      """
      Executable "isabelle" not found in this PATH:
      File "./Upper.tla", line 3, characters 20-26:
      [ERROR]: Could not prove or check:
                 Limit = 1
      [ERROR]: 1/7 obligations failed.\
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeSpecs() throws IOException {
    write("base/Base", "Limit == 1");
    write("proofs/Lower", "THEOREM TRUE OBVIOUS");
    write("proofs/Upper", "EXTENDS Base, Lower\nTHEOREM Limit = 1 OBVIOUS");
  }

  private void write(String module, String body) throws IOException {
    Path file = folder.resolve(module + ".tla");
    Files.createDirectories(file.getParent());
    Files.writeString(file, "---- MODULE " + module.split("/")[1] + " ----\n" + body + "\n====\n");
  }

  private Path script(String body) throws IOException {
    Path script = Files.writeString(folder.resolve("fake tlapm"), "#!/bin/sh\n" + body);
    assertThat(script.toFile().setExecutable(true)).isTrue();
    return script;
  }

  /** The script insists on being strict, in a folder that has the module and no cache. */
  private Run prove(int status, String output, String... options) throws IOException {
    Path tlapm =
        script(
            """
            case $1 in --help) echo --strict; exit;; --version) echo 9.9; exit;; esac
            for module; do :; done
            [ "$1" = --strict ] && [ -f "$module" ] && mkdir cache || exit 99
            cat >&2 <<'END'
            %s
            END
            exit %d
            """
                .formatted(output, status));
    Stream<Object> command = Stream.of("prove", "--specs", folder, "--tlapm", tlapm);
    return Run.lockstep(Stream.concat(command, Stream.of(options)).toArray());
  }

  private List<String> stale() {
    return ProofRecord.of(folder).stale(SpecTree.read(folder));
  }

  @Test
  void printsObligationsAndTimeForEachModule() throws IOException {
    Run run = prove(0, PASSES);

    assertThat(run.exit()).isZero();
    assertThat(run.out().replaceAll("[\\d.]+ s\\b", "T s").replaceAll(" +", " ").lines())
        .containsExactly(
            "Lower 7 obligations T s proved",
            "Upper 7 obligations T s proved",
            "2 of 2 modules proved 14 obligations T s");
  }

  @Test
  void aSolverDoesNotOutliveTlapm() throws Exception {
    try (Workspace workspace = Workspace.create()) {
      // It prints the solver's id only if the solver is still running as it ends.
      String tlapm = script("sleep 600 & sleep 1; kill -0 $! && echo $!").toString();
      long solver = Long.parseLong(workspace.run(List.of(tlapm)).output().strip());
      for (int tries = 0; tries < 100 && isRunning(solver); tries++) {
        Thread.sleep(100);
      }
      assertThat(isRunning(solver)).isFalse();
    }
  }

  /** A killed orphan has no command, even where nothing collects it. */
  private static boolean isRunning(long pid) {
    return ProcessHandle.of(pid).flatMap(process -> process.info().command()).isPresent();
  }

  @Test
  void jsonHasTheSameFigures() throws IOException {
    JsonNode result = new ObjectMapper().readTree(prove(10, FAILS, "--json", "Upper").out());

    assertThat(result.get("obligations").asInt()).isEqualTo(7);
    assertThat(result.get("failed").asInt()).isEqualTo(1);
    assertThat(result.at("/modules/0/name").asText()).isEqualTo("Upper");
    assertThat(result.at("/modules/0/problems/0").asText()).contains("Upper.tla:3");
  }

  @Test
  void aFailedObligationIsShownWithItsLine() throws IOException {
    Run run = prove(10, FAILS, "proofs/Upper.tla");

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .contains(folder.resolve("proofs/Upper.tla") + ":3: not proved: THEOREM Limit = 1 OBVIOUS")
        .contains("0 of 1 modules proved");
  }

  @Test
  void theExitStatusCountsForMoreThanTheWords() throws IOException {
    Run run = prove(11, PASSES);

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("NOT PROVED", "status 11");
  }

  @Test
  void anAxiomFailsEveryModuleThatImportsIt() throws IOException {
    write("base/Base", "AXIOM FALSE");

    Run run = prove(0, PASSES);

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("Base.tla:2: an axiom is not a proof", "1 of 2 modules proved");
  }

  @ParameterizedTest
  @CsvSource({
    "0, [INFO]: All 0 obligation proved., tlapm checked no obligation",
    "0, , tlapm checked no obligation",
    "3, Error: Unknown module \"Nope\", Unknown module \"Nope\"",
    "10, Executable \"ls4\" not found, cannot find its back end ls4"
  })
  void aRunThatCheckedNothingIsAnError(int status, String output, String error) throws IOException {
    Run run = prove(status, output);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(error);
  }

  @Test
  void withoutTlapmItSaysHowToGetIt() {
    Run run = Run.lockstep("prove", "--tlapm", folder.resolve("missing"));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("cannot run", "github.com/tlaplus/tlapm");
  }

  @Test
  void aTlapmThatCannotBeStrictIsRefused() throws IOException {
    Run run = Run.lockstep("prove", "--tlapm", script("echo '" + PASSES + "'"));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("has no --strict");
  }

  @ParameterizedTest
  @CsvSource({
    "Nope, unknown proof module 'Nope'; choose from",
    "--record, --record needs --specs",
    "--threads=0, --threads must be at least 1",
    "--stretch=0, --stretch must be at least 1",
    "--specs=nowhere, nowhere: not a folder of specs"
  })
  void badUsageGetsOneMessage(String argument, String error) {
    Run run = Run.lockstep("prove", argument);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(error).hasLineCount(1);
  }

  @Test
  void onlyAModuleThatPassesIsRecorded() throws IOException {
    prove(0, PASSES);
    assertThat(stale()).containsExactly("Lower", "Upper");

    prove(0, PASSES, "--record");
    assertThat(stale()).isEmpty();

    prove(10, FAILS, "--record", "Upper");
    assertThat(stale()).containsExactly("Upper");
  }

  @Test
  void aChangeToASpecMakesItsProofsStaleUnlessItIsAComment() throws IOException {
    prove(0, PASSES, "--record");

    write("base/Base", "(* The limit. *)\nLimit == 1");
    assertThat(stale()).isEmpty();

    write("base/Base", "Limit == 2");
    assertThat(stale()).containsExactly("Upper");
  }
}
