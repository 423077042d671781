package dev.lockstep.tools.cli;

import static dev.lockstep.tools.cli.Run.lockstep;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.tools.terminal.Screen;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

class LockstepTest {
  @Command
  static final class Sharded {
    @Mixin Shard shard;
  }

  private static Shard shard(String text) {
    return CommandLine.populateCommand(new Sharded(), "--shard", text).shard;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "list",
        "init",
        "verify",
        "generate",
        "fuzz",
        "shrink",
        "check",
        "prove",
        "validate",
        "convert",
        "show",
        "completion"
      })
  void everyCommandIsListedAndHasExamples(String command) {
    assertThat(lockstep("--help").out()).contains("\n  " + command + " ");
    Run help = lockstep(command, "--help");
    assertThat(help.exit()).isZero();
    assertThat(help.out().substring(help.out().indexOf("Examples:")))
        .contains("lockstep " + command);
  }

  @Test
  void badUsageExitsWithTwoAndPrintsNoResult() {
    for (Run run :
        List.of(lockstep(), lockstep("verfy"), lockstep("show"), lockstep("--stack-trace"))) {
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).contains("--help");
    }
    assertThat(lockstep("verfy").err()).contains("lockstep verify");
  }

  @Test
  void anErrorIsOneSafeLineUnlessTheStackIsAskedFor() {
    assertThat(lockstep("show", "no\033[2Jfile").err().lines())
        .containsExactly("error: no\\u001b[2Jfile: no such file or folder");
    assertThat(lockstep("show", "nofile", "--stack-trace").err()).contains("\tat dev.lockstep");
  }

  @Test
  void colourNeedsATerminalAndHonoursNoColor() {
    assertThat(Screen.of("out,err", Map.of())).isEqualTo(new Screen(true, true, true));
    assertThat(Screen.of("err", Map.of())).isEqualTo(new Screen(false, true, true));
    assertThat(Screen.of("out,err", Map.of("NO_COLOR", "1")))
        .isEqualTo(new Screen(false, false, true));
    assertThat(Screen.of("out,err", Map.of("TERM", "dumb"))).isEqualTo(Screen.NONE);
    StringWriter text = new StringWriter();
    Lockstep.run(
        new Screen(true, true, true), new PrintWriter(text), new PrintWriter(text), "show", "x");
    assertThat(text.toString()).startsWith("\033[31merror");
  }

  @Test
  void shardsAreDisjointAndTogetherTheWhole() {
    List<Integer> all = IntStream.range(0, 10).boxed().toList();
    List<Integer> dealt = new ArrayList<>();
    for (String text : List.of("1/3", "2/3", "3/3")) {
      assertThat(shard(text).select(all)).hasSizeBetween(3, 4);
      dealt.addAll(shard(text).select(all));
    }
    assertThat(dealt).containsExactlyInAnyOrderElementsOf(all);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0/3", "4/3", "1/0", "2", "a/b", "1/99999999999"})
  void aShardOutsideOneToNIsRefused(String text) {
    assertThatThrownBy(() -> shard(text)).hasMessageContaining("I from 1 to N");
  }

  @Test
  void completionKnowsCommandsOptionsProtocolsAndMutants() {
    assertThat(lockstep("completion").out())
        .contains("_picocli_lockstep_verify", "--expect", "cordial-miners", "aleph-tie-votes-no")
        .doesNotContain("compopt +o default");
  }
}
