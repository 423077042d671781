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
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafetyFuzzTest {
  /** A protocol with no spec: each vertex is delivered as it comes. */
  private static final String NEWCOMER =
      """
      import json, sys
      for line in sys.stdin:
          ask = json.loads(line)
          reply = {"seq": ask["seq"]}
          if ask["op"] == "hello":
              reply.update(version=1, kind="orderer", protocols=["newcomer"], batches=False,
                           shape={"construction": "reliable-structured", "firstRound": 0})
          elif ask["op"] == "start":
              last, only = ask["constants"]["Last"], ask["constants"]["Only"]
          elif ask["op"] == "add":
              vertex = ask["vertex"]
              if vertex["round"] > last:
                  reply["refused"] = True
              elif only in (0, ask["node"]):
                  reply["delivered"] = [{"vertices": [vertex["id"]]}]
          print(json.dumps(reply), flush=True)
      """;

  @TempDir Path folder;

  private Run fuzz(Object... more) {
    List<Object> words =
        new ArrayList<>(List.of("fuzz", "--expect", "safety", "--seed", 1, "--out", folder));
    words.addAll(List.of(more));
    return lockstep(words.toArray());
  }

  private String newcomer() throws IOException {
    return "python3 '" + Files.writeString(folder.resolve("newcomer.py"), NEWCOMER) + "'";
  }

  @Test
  void protocolWithNoSpecIsCaughtShrunkValidatedAndDrawn() throws IOException {
    Run run =
        fuzz("--exec", newcomer(), "--const", "Last=2", "--const", "Only=0", "--report", folder);
    assertThat(run.exit()).as(run.err()).isEqualTo(1);
    assertThat(run.out())
        .contains("vertices refused", "TLC accepts the DAG", "in a DAG of 2 vertices");
    Run again =
        lockstep(
            "verify",
            folder.resolve("newcomer-s1.trace.jsonl"),
            "--exec",
            newcomer(),
            "--expect",
            "safety");
    assertThat(again.out()).as(again.err()).contains("Total Order", "in a DAG of 2 vertices");
    try (Stream<Path> pages = Files.list(folder.resolve("pages"))) {
      assertThat(pages.findAny().orElseThrow()).content().contains("\"witness\":{");
    }
  }

  @Test
  void searchThatComparesNothingHasCheckedNothing() throws IOException {
    Run run =
        fuzz(
            "--exec",
            newcomer(),
            "--const",
            "Last=0",
            "--const",
            "Only=1",
            "--const",
            "N=1",
            "--time",
            "1ms");
    assertThat(run.out())
        .as(run.err())
        .contains("0 pairs of outputs compared", "nothing was checked");
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void seedRepeatsAndShardsDiffer() throws IOException {
    assertThat(first("1/2")).isEqualTo(first("1/2")).isNotEqualTo(first("2/2"));
  }

  private JsonNode first(String shard) throws IOException {
    Run run =
        fuzz("--mutant", "bullshark-batch-by-creator", "--time", "1ms", "--shard", shard, "--json");
    return new ObjectMapper().readTree(run.out()).get("search");
  }

  @Test
  void requiredPropertyFailsOnlyAtSafetyAndIsInTheRepeatCommand() {
    String trace = "bullshark/leader-off-the-chain-n4";
    Run passed =
        lockstep("verify", trace, "--mutant", "bullshark-batch-by-creator", "--expect", "safety");
    assertThat(passed.out())
        .contains(
            "pairs of outputs compared",
            "progress holds, causal does not hold",
            "fuzz --expect safety",
            "PASSED");
    Run failed =
        lockstep(
            "verify",
            trace,
            "--mutant",
            "bullshark-batch-by-creator",
            "--expect",
            "safety",
            "--require",
            "progress,causal");
    assertThat(failed.out())
        .contains("after a vertex that builds on it", "--require progress,causal");
    assertThat(failed.exit()).isEqualTo(1);
    assertThat(lockstep("verify", trace, "--require", "causal").err())
        .contains("--require goes with --expect safety");
  }

  @Tag("slow")
  @Test
  void changedConstantsComeFromTheSpecForEachCommittee() {
    Run run = fuzz("--protocol", "bullshark", "--const", "CommitThreshold=1");
    assertThat(run.out()).as(run.err()).contains("Total Order", "TLC accepts the DAG");
  }
}
