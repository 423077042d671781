package dev.lockstep.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.conformance.internal.child.Child;
import dev.lockstep.io.InputException;
import dev.lockstep.node.Protocol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@DisabledOnOs(OS.WINDOWS)
class MisbehavingChildTest {
  private static final String HELLO =
      "read r; echo '{\"seq\":0,\"version\":1,\"kind\":\"orderer\",\"protocols\":[\"bullshark\"]}';"
          + " ";
  private static final String ANSWER = "read r && s=${r#*:} && echo \"{\\\"seq\\\":${s%%,*}}\"";

  @TempDir Path folder;

  static Stream<Arguments> misdeeds() {
    return Stream.of(
        Arguments.of("exit 3", "exited", "it exited with status 3"),
        Arguments.of("sleep 600 & exit 0", "exited", "it exited with status 0"),
        Arguments.of("echo 'debug: hi'; cat", "bad reply", "it wrote: debug: hi"),
        Arguments.of("echo; cat", "bad reply", "(an empty line)"),
        Arguments.of("yes '{}'", "bad reply", "it lacks \"seq\""),
        Arguments.of("yes '{\"seq\":1}'", "bad reply", "it is not the one reply to request"),
        Arguments.of(
            "echo '{\"deliverd\":[]}'; cat", "bad reply", "\"deliverd\" does not belong here"),
        Arguments.of(
            "echo '{\"delivered\":7}'; cat", "bad reply", "expected an array for \"delivered\""),
        Arguments.of("yes | tr -d '\\n'", "flooded", "longer than 16 MiB"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("misdeeds")
  void misdeedFailsItsTraceAndTheNextGetsNewChild(String misdeed, String cause, String message) {
    try (Harness harness = Harness.ofCommand(atFirstVertex(misdeed))) {
      Result result = harness.replay(Fixtures.bullshark());
      Failure failure = result.failure().orElseThrow();
      assertThat(failure.cause()).isEqualTo(cause);
      assertThat(result.message())
          .contains(" crashed at step " + failure.step(), "Advance(p = ", message);
      assertThat(Fixtures.failure(harness).step()).isEqualTo(failure.step());
    }
  }

  @Test
  void reportedErrorFailsTheTraceAndKeepsTheChild() throws IOException {
    String fails =
        "read r && s=${r#*:} && echo \"{\\\"seq\\\":${s%%,*},\\\"error\\\":\\\"disk full\\\"}\"";
    try (Harness harness =
        Harness.ofCommand(
            inFolder("echo >> starts; " + HELLO + "while " + fails + "; do :; done"))) {
      assertThat(Fixtures.failure(harness).problem()).isEqualTo("it reported: disk full");
      assertThat(Fixtures.failure(harness).problem()).isEqualTo("it reported: disk full");
    }
    assertThat(Files.readAllLines(folder.resolve("starts"))).hasSize(1);
  }

  @Test
  void hungChildIsKilledWithAllItStarted() throws Exception {
    String hang =
        "echo $$ > pids; sleep 600 & echo $! >> pids; (sleep 600 & echo $! >> pids); yes noise >&2";
    try (Harness harness =
        Harness.ofCommand(inFolder(atFirstVertex(hang))).withStepTimeout(Duration.ofSeconds(1))) {
      Failure failure = Fixtures.failure(harness);
      assertThat(failure.kind()).isEqualTo(Failure.Kind.HUNG);
      assertThat(failure.stderr()).contains("noise").hasSizeLessThan(200);
      assertAllEnd();
    }
  }

  @Test
  void childThatIgnoresTheEndOfInputIsKilledOnClose() throws Exception {
    try (Harness harness =
        Harness.ofCommand(
            inFolder("echo $$ > pids; sleep 600 & echo $! >> pids; " + HELLO + "wait"))) {
      assertThat(harness.protocols()).containsExactly(Protocol.BULLSHARK);
    }
    assertAllEnd();
  }

  @Test
  void stderrIsShownAsText() {
    try (Harness harness =
        Harness.ofCommand(atFirstVertex("printf 'panic \\033[2J <b>\\n' >&2; exit 1"))) {
      assertThat(harness.replay(Fixtures.bullshark()).message())
          .endsWith("its stderr:\n    | panic \\u001b[2J <b>");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          no-such-command-here                                        | not found
          echo hello; cat                                             | it wrote: hello
          echo '{"seq":0,"version":2,"more":1}'; cat                  | it speaks version 2
          echo '{"seq":0,"kind":"spec"}'; cat                         | must have "version"
          echo '{"seq":0,"version":1,"kind":"orderer"}'; cat          | names no "protocols"
          echo '{"seq":0,"version":1,"shows":["log"]}'; cat           | "log" is none of
          """)
  void failedHandshakeEndsTheRun(String command, String message) {
    try (Harness harness = Harness.ofCommand(command)) {
      assertThatThrownBy(() -> Conformance.bundled(harness))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("failed the handshake", message);
    }
  }

  @Test
  void silentChildFailsTheHandshakeInTime() throws Exception {
    assertThatThrownBy(
            () -> Child.start(inFolder("echo $$ > pids; exec sleep 600"), Duration.ofMillis(700)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no answer within 700 ms");
    assertAllEnd();
  }

  /** An orderer that answers until it is given a vertex. */
  private static String atFirstVertex(String misdeed) {
    return HELLO
        + "while "
        + ANSWER.replace("read r && ", "read r && [ \"${r#*vertex}\" = \"$r\" ] && ")
        + "; do :; done; "
        + misdeed;
  }

  private String inFolder(String command) {
    return "cd '" + folder + "'; " + command;
  }

  /** A dead process that nobody has reaped yet has no command. */
  private void assertAllEnd() throws Exception {
    List<String> pids = Files.readAllLines(folder.resolve("pids"));
    boolean findsOrphans = Files.isExecutable(Path.of("/usr/bin/setsid"));
    assertThat(pids).isNotEmpty();
    for (String pid : findsOrphans ? pids : pids.subList(0, Math.min(2, pids.size()))) {
      Supplier<Optional<String>> command =
          () -> ProcessHandle.of(Long.parseLong(pid)).flatMap(p -> p.info().command());
      for (int tries = 0; tries < 500 && command.get().isPresent(); tries++) {
        Thread.sleep(10);
      }
      assertThat(command.get()).isEmpty();
    }
  }
}
