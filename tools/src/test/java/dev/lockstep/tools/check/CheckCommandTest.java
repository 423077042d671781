package dev.lockstep.tools.check;

import static dev.lockstep.tools.cli.Run.lockstep;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lockstep.format.TraceFiles;
import dev.lockstep.tools.cli.Run;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
  @TempDir Path folder;

  @Test
  void printsBoundsAndStateCountsAndLeavesNoFileBehind() throws IOException {
    Path spec = Counter.in(folder, Counter.SAFE + "\n\\* Leaves out: counting\n\\*   down.");

    Run run = lockstep("check", "--spec", spec, "--const", "Top=4");

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out())
        .contains(
            "Counter: exhausted, 15 distinct states",
            "Bounds: Limit=1000, Top=4",
            "Checks: Bounded",
            "Leaves out: counting down.",
            "No violation: 1 model exhausted");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("Counter.tla", "Counter.cfg");
  }

  @Test
  void aWeakenedCommitRuleGivesACounterexampleWithNamedSteps() {
    Run run =
        lockstep(
            "check",
            "--protocol",
            "bullshark",
            "--const",
            "CommitThreshold=1",
            "--const",
            "WaveCount=2",
            "--runs",
            0,
            "--out",
            folder);

    assertThat(run.exit()).as(run.err()).isEqualTo(1);
    assertThat(run.out())
        .contains("CommitThreshold=1")
        // Which of several shortest runs is found first depends on TLC's workers.
        .containsPattern("Decide\\(p = (\\d), wave = 1\\)\\s+committed\\[\\1\\] gains 1")
        .contains("GpcContract is violated after");
    Trace saved = TraceFiles.open(folder, warning -> {}).get(0).load();
    assertThat(saved.steps()).allMatch(Step::isNamed);
  }

  @Test
  void jsonNamesTheInvariantAndTheShortestWayThere() throws IOException {
    Path spec = Counter.in(folder, Counter.SAFE);

    Run run = lockstep("check", "--spec", spec, "--const", "Limit=2-1", "--threads", 1, "--json");

    JsonNode result = new ObjectMapper().readTree(run.out());
    assertThat(run.exit()).isEqualTo(1);
    assertThat(result.at("/failed").asInt()).isEqualTo(1);
    assertThat(result.at("/violation/name").asText()).isEqualTo("Bounded");
    assertThat(result.at("/violation/actions"))
        .extracting(JsonNode::asText)
        .containsExactly("Raise(by = 2)", "Follow", "Follow");
  }

  @ParameterizedTest
  @CsvSource({
    "INVARIANT Bounded, Deadlock: nothing is enabled after 5 steps",
    "PROPERTY Arrives CHECK_DEADLOCK FALSE, then nothing more happens",
    "PROPERTY Slowly, Slowly is violated after 1 step",
    "INVARIANT Asserted, y moved"
  })
  void otherKindsOfViolationExitWithOne(String checks, String message) throws IOException {
    Run run = lockstep("check", "--spec", Counter.in(folder, checks), "--threads", 1);

    assertThat(run.exit()).as(run.err()).isEqualTo(1);
    assertThat(run.out()).contains(message);
  }

  @ParameterizedTest
  @CsvSource({
    "INVARIANT Undefined, Undefined",
    "INVARIANT Missing, Missing",
    "CHECK_DEADLOCK FALSE, nothing to check"
  })
  void aModelThatCannotBeCheckedExitsWithTwo(String checks, String message) throws IOException {
    Run run = lockstep("check", "--spec", Counter.in(folder, checks));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("Counter", message).doesNotContain("\tat ");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aSyntaxErrorNamesItsFileAndLine() throws IOException {
    Path spec = Counter.in(folder, Counter.SAFE);
    Files.writeString(spec, Files.readString(spec).replace("y = 0", "y = z"));

    Run run = lockstep("check", "--spec", spec);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("Counter.tla:8");
  }

  @ParameterizedTest
  @CsvSource({
    "'', no model",
    "--all --protocol aleph, not both",
    "--protocol paxos, unknown protocol",
    "--protocol aleph --config Other.cfg, --config needs --spec",
    "--protocol aleph --runs 0 --const CommitThreshold=1, no model of aleph has",
    "--protocol aleph --threads 0, at least 1",
    "--protocol aleph --runs -1, at least 0",
    "--protocol aleph --serve 70000, expected [HOST:]PORT",
    "--protocol aleph --join 7400, gets its model from the server"
  })
  void badUsageExitsWithTwo(String arguments, String message) {
    Run run = lockstep((Object[]) ("check " + arguments).strip().split(" "));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
