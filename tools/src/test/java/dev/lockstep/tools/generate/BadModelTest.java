package dev.lockstep.tools.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.lockstep.tools.cli.Run;
import dev.lockstep.tools.tlc.Fixtures;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BadModelTest {
  private static final String HEAD = "EXTENDS Naturals\nVARIABLE x\nInit == x = 0\n";
  private static final String GOOD = HEAD + "Next == x' = x + 1\n";
  private static final String CONFIG = "INIT Init\nNEXT Next\n";

  @TempDir Path folder;

  static Stream<Arguments> models() {
    return Stream.of(
        arguments(HEAD + "Next == x' = = 1", CONFIG, "M.tla:5:", "syntax error"),
        arguments(HEAD + "Next == x' = y", CONFIG, "M.tla:5:14", "Unknown operator: `y'"),
        arguments("EXTENDS Far\nVARIABLE x", CONFIG, "M.tla:2", "holds Far.tla with --lib"),
        arguments("EXTENDS Json\nVARIABLE x", CONFIG, "M.tla:2", "--tla2tools"),
        arguments(HEAD + "Next == x' = <<1>>[x + 1]", CONFIG, "M.tla:5:14", "out of domain"),
        arguments(HEAD + "Next == x < 1", CONFIG, "M.tla:5:9", "gives no next value to x"),
        arguments(GOOD + "ASSUME 1 > 2", CONFIG, "M.tla:6:8", "assumption: 1 > 2"),
        arguments(GOOD + "InternalActions == {\"Nxt\"}", CONFIG, "M.tla:6", "Nxt is none of"),
        arguments(GOOD + "Situation_A_On_Nxt == x = 1", CONFIG, "M.tla:6", "none of the actions"),
        arguments(
            HEAD.replace("Naturals", "TLC") + "Next == x' = TLCGet(1)",
            CONFIG,
            "M.tla:5",
            "only TLCGet(\"level\")"),
        arguments(GOOD, "INIT Init\nNEXT Nxt", "M.cfg:2", "Nxt"),
        arguments(GOOD, CONFIG + "INVARIENT Safe", "M.cfg:3", "expecting a keyword"),
        arguments(GOOD + "CONSTANT K", CONFIG, "M.cfg", "K is not assigned a value"),
        arguments(
            HEAD
                + "Go == x' = 1\nSpin == /\\ x' = x\nNext == Go \\/ Spin\nInternalActions == {\"Spin\"}",
            CONFIG,
            "M.tla:6",
            "never come to rest"));
  }

  @ParameterizedTest(name = "{3}")
  @MethodSource("models")
  void aBadModelGetsOneMessageWithItsPlaceAndCause(
      String body, String config, String place, String cause) {
    Path spec = Fixtures.write(folder, "M", body, config);

    Run run = Run.lockstep("generate", "--spec", spec, "--out", folder.resolve("out"));

    assertOneError(run, cause);
    assertThat(run.err()).contains(folder.resolve(place).toString());
  }

  @ParameterizedTest
  @CsvSource({
    "--const Capacty=2, 'its constants are Capacity, Desks'",
    "--const Capacity=2*Many, Unknown operator: `Many",
    "--const Capacity, expected NAME=VALUE",
    "--internal Filing, Filing is none of the actions",
    "--config absent.cfg, absent.cfg: no such file",
    "--lib absent, absent: no such file",
    "--tla2tools pom.xml, not a jar file",
    "--protocol aleph, not both",
    "--traces 0, at least 1",
    "--traces 1 --shard 2/2, gets none",
    "--strategy cover --depth 3, takes no --traces or --depth"
  })
  void aBadOptionIsNamed(String options, String cause) {
    Object[] base = {"generate", "--spec", Fixtures.spec("Mailroom"), "--out", folder};

    Run run = Run.lockstep(Stream.concat(Stream.of(base), Stream.of(options.split(" "))).toArray());

    assertOneError(run, cause);
    assertThat(folder).isEmptyDirectory();
  }

  private static void assertOneError(Run run, String cause) {
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("error: ").contains(cause).doesNotContain("Exception");
    assertThat(run.err().lines().filter(line -> line.startsWith("error: "))).hasSize(1);
  }
}
