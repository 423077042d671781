package dev.lockstep.tools.cli;

import static dev.lockstep.tools.cli.Run.lockstep;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.format.TraceFiles;
import dev.lockstep.trace.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class InitCommandTest {
  @TempDir Path folder;

  private static List<Step> steps(Path traces) {
    return TraceFiles.open(traces, warning -> {}).get(0).load().steps();
  }

  private Run generate(String option, Object model, String out) {
    return lockstep(
        "generate",
        option,
        model,
        "--traces",
        1,
        "--seed",
        3,
        "--depth",
        80,
        "--strategy",
        "random",
        "--threads",
        1,
        "--out",
        folder.resolve(out));
  }

  private void change(String rule, String body) throws IOException {
    Path module = folder.resolve("Mine.tla");
    String before = Files.readString(module);
    Files.writeString(
        module,
        before.replaceFirst(
            "(?m)^(My" + rule + "\\(.*\\) ==).*", "$1 " + Matcher.quoteReplacement(body)));
    assertThat(module).content().isNotEqualTo(before);
  }

  @ParameterizedTest
  @FieldSource("dev.lockstep.tools.tlc.ModelSource#PROTOCOLS")
  void aNewVariantTakesTheStepsOfItsProtocolUnderItsOwnName(String protocol) {
    assertThat(lockstep("init", "--from", protocol, "mine", "--out", folder).exit()).isZero();
    assertThat(folder.resolve("Mine.tla")).content().contains("\nMy", "\\*   ");
    Run run = generate("--spec", folder.resolve("MineTraces.tla"), "mine");
    assertThat(run.exit()).as(run.err()).isZero();
    generate("--protocol", protocol, "theirs");
    assertThat(steps(folder.resolve("mine")))
        .hasSizeGreaterThan(50)
        .isEqualTo(steps(folder.resolve("theirs")));
    Run verify = lockstep("verify", folder.resolve("mine"));
    assertThat(verify.exit()).isEqualTo(2);
    assertThat(verify.err()).contains("no reference node for mine", "--exec");
  }

  @Tag("slow")
  @ParameterizedTest
  @FieldSource("dev.lockstep.tools.tlc.ModelSource#PROTOCOLS")
  void aNewVariantPassesItsCheck(String protocol) {
    lockstep("init", "--from", protocol, "mine", "--out", folder);
    Run run = lockstep("check", "--spec", folder.resolve("MineCheck.tla"));
    assertThat(run.exit()).as(run.err()).isZero();
  }

  @Test
  void oneUnsafeEditFailsTheCheckWithATrace() throws IOException {
    lockstep("init", "--from", "bullshark", "mine", "--out", folder);
    change("StakeToCommit", "F");
    Run run =
        lockstep(
            "check", "--spec", folder.resolve("MineCheck.tla"), "--out", folder.resolve("found"));
    assertThat(run.exit()).as(run.err()).isEqualTo(1);
    assertThat(steps(folder.resolve("found"))).isNotEmpty();
  }

  @Test
  void theHeaderListsLeadersThatAreNotTheCoins() throws IOException {
    lockstep("init", "--from", "bullshark", "mine", "--out", folder);
    change("Leader", "N - ((w - 1) % N)");
    change("RoundOfLeader", "2 * w");
    generate("--spec", folder.resolve("MineTraces.tla"), "mine");
    assertThat(
            TraceFiles.open(folder.resolve("mine"), warning -> {})
                .get(0)
                .load()
                .header()
                .meta()
                .get("protocol.leaders"))
        .startsWith("4@2 3@4");
  }

  @Test
  void nothingIsOverwritten() throws IOException {
    Files.writeString(folder.resolve("MineCheck.cfg"), "precious");
    Run run = lockstep("init", "--from", "aleph", "mine", "--out", folder);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("MineCheck.cfg: exists already");
    assertThat(folder.toFile().list()).containsExactly("MineCheck.cfg");
    assertThat(folder.resolve("MineCheck.cfg")).hasContent("precious");
  }

  @ParameterizedTest
  @CsvSource({
    "raft, mine, unknown protocol",
    "aleph, My\"Name, cannot name",
    "aleph, ../up, cannot name",
    "aleph, bullshark, module Bullshark already",
    "aleph, rounds, module Rounds already",
    "aleph, integers, module Integers already"
  })
  void aBadNameIsRefused(String from, String name, String message) {
    Run run = lockstep("init", "--from", from, name, "--out", folder);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(folder).isEmptyDirectory();
  }
}
