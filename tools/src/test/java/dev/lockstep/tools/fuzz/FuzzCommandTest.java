package dev.lockstep.tools.fuzz;

import static dev.lockstep.tools.cli.Run.lockstep;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lockstep.tools.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FuzzCommandTest {
  private static final String MUTANT = "bullshark-low-commit-threshold";

  @TempDir Path folder;

  private Run fuzz(String... more) {
    List<Object> words = new ArrayList<>(List.of("fuzz", "--protocol", "bullshark", "--seed", 3));
    words.addAll(List.of("--const", "Batches=2", "--out", folder.resolve("out")));
    words.addAll(List.of(more));
    return lockstep(words.toArray());
  }

  @Test
  void aCorrectNodePassesAndLeavesNoFile() {
    Run run = fuzz("--time", "1ms");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out()).contains("Seed 3: 1 trace", "Situations: reached", "PASSED");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDivergenceIsSavedWholeAndShrunk() throws IOException {
    Path report = folder.resolve("report");
    Run run = fuzz("--mutant", MUTANT, "--time", "1h", "--json", "--report", report.toString());
    assertThat(run.exit()).as(run.err()).isEqualTo(1);
    JsonNode result = new ObjectMapper().readTree(run.out());
    Path shrunk = Path.of(result.get("trace").asText());
    Path whole = Path.of(shrunk.toString().replace("-shrunk", ""));
    assertThat(result.get("message").asText()).contains("diverged at step");
    assertThat(Files.size(shrunk)).isLessThan(Files.size(whole) / 2);
    assertThat(lockstep("verify", shrunk).exit()).isZero();
    assertThat(lockstep("verify", shrunk, "--mutant", MUTANT).exit()).isEqualTo(1);
    assertThat(report.resolve("TEST-fuzz.xml")).content().contains("<failure");
  }

  @Test
  void eachShardTakesItsOwnTracesOfTheSeed() throws IOException {
    for (int shard = 1; shard <= 2; shard++) {
      Run run =
          fuzz("--mutant", "bullshark-leaders-rotate-by-round", "--shard", shard + "/2", "--json");
      String file = new ObjectMapper().readTree(run.out()).get("trace").asText();
      int index = Integer.parseInt(file.replaceAll(".*-s3-(\\d+)-shrunk.*", "$1"));
      assertThat(index % 2).isEqualTo(shard - 1);
    }
  }

  @Test
  void aSpecThatBreaksItsOwnInvariantIsBlamedRatherThanTheNode() {
    String report = "--report=" + folder;
    Run run = fuzz("--const", "CommitThreshold=1", "--const", "Batches=5", "--time", "1h", report);
    assertThat(folder.resolve("TEST-fuzz.xml"))
        .content()
        .contains("<failure", "violates GpcContract");
    assertThat(run.exit()).as(run.err()).isEqualTo(1);
    assertThat(run.out()).contains("The spec violates GpcContract", "trace: ");
  }

  @Test
  void aTargetOfAnotherProtocolIsBadUsage() {
    Run run = fuzz("--mutant", "aleph-batch-by-id");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("bullshark");
  }
}
