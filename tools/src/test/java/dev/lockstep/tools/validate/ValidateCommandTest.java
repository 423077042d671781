package dev.lockstep.tools.validate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.tools.cli.Run;
import dev.lockstep.tools.tlc.Fixtures;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.trace.Step;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateCommandTest {
  private static final Path LIFT = Fixtures.spec("Lift");
  private static final String TLC_LOG =
      """
      State 1: <Initial predicate>
      /\\ floor = 2
      /\\ aboard = {}

      State 2: <Next line 14, col 9 to line 14, col 78 of module Lift>
      /\\ floor = 2
      /\\ aboard = {bob}

      State 3: <Travel line 13, col 15 to line 13, col 78 of module Lift>
      /\\ floor = 1
      /\\ aboard = {bob}

      3 states generated, 3 distinct states found, 0 states left on queue.
      """;

  @TempDir Path folder;

  @Test
  void namesAndArgumentsOfATlcTraceAreRecovered() throws Exception {
    Path log = Files.writeString(folder.resolve("tlc.out"), TLC_LOG);
    try (Model model = Fixtures.load("Lift")) {
      assertThat(Recovery.recover(model, Fixtures.traces(log).get(0)).steps())
          .extracting(Step::call)
          .containsExactly("Board(r = bob)", "Travel(by = -1)");
    }
  }

  @Test
  void aLogIsAcceptedUntilOneValueIsOff() throws Exception {
    Path good = Files.writeString(folder.resolve("good.out"), TLC_LOG);
    Path bad =
        Files.writeString(folder.resolve("bad.out"), TLC_LOG.replace("floor = 1", "floor = 0"));

    Run accepted = Run.lockstep("validate", "--spec", LIFT, good);
    Run rejected = Run.lockstep("validate", "--spec", LIFT, good, bad);

    assertThat(accepted.exit()).isZero();
    assertThat(accepted.out()).contains("Accepted 1 log, 2 steps");
    assertThat(rejected.exit()).isEqualTo(1);
    assertThat(rejected.out())
        .contains("bad.out is rejected at step 2 of 2", "floor' = floor + by", "Rejected 1 of 2");
  }

  @Test
  void aLogsConstantsApplyUnlessTheUserSaysOtherwise() {
    Path spec = Fixtures.spec("Mailroom");
    Run.lockstep(
        "generate", "--spec", spec, "--const", "Capacity=5", "--traces", 1, "--out", folder);

    Run adopted = Run.lockstep("validate", "--spec", spec, folder);
    Run overruled =
        Run.lockstep("validate", "--spec", spec, "--const", "Capacity=3", "--json", folder);

    assertThat(adopted.exit()).isZero();
    assertThat(adopted.err()).contains("Capacity=5");
    assertThat(overruled.exit()).isEqualTo(1);
    assertThat(overruled.out()).contains("\"failed\":1");
  }

  @Test
  void settlingCanBeSwitchedOnAndOff() throws Exception {
    String text =
        """
        {"format":"lockstep-trace","version":1,"partial":true,"initial":{}}
        {"action":"Post","args":{"letter":1}}
        {"action":"File"}
        {"action":"Post","args":{"letter":2}}
        {"action":"Dust"}
        {"action":"File"}
        {"end":5}
        """;
    Path log = Files.writeString(folder.resolve("late.trace.jsonl"), text);
    Path spec = Fixtures.spec("Mailroom");

    assertThat(Run.lockstep("validate", "--spec", spec, "--no-settled", log).out())
        .contains("Accepted 1 log, 3 steps", "not observed: filed, tray");
    assertThat(Run.lockstep("validate", "--spec", spec, "--settled", log).exit()).isEqualTo(1);
  }
}
