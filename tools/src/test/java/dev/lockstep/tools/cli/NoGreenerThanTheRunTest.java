package dev.lockstep.tools.cli;

import static dev.lockstep.tools.cli.Run.lockstep;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lockstep.conformance.BundledTraces;
import dev.lockstep.conformance.reference.Mutants;
import dev.lockstep.conformance.reference.ReferenceNodes;
import dev.lockstep.node.Batch;
import dev.lockstep.node.Node;
import dev.lockstep.node.NodeFactory;
import dev.lockstep.node.Part;
import dev.lockstep.node.Protocol;
import dev.lockstep.node.Setup;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class NoGreenerThanTheRunTest {
  private static final String TRACE = BundledTraces.of(Set.of(Protocol.BULLSHARK)).get(0).name();

  /** What {@link Hooked} does as each node starts. */
  private static volatile Hook onStart;

  private static volatile NodeFactory nodes;
  private static volatile boolean muted;

  @TempDir Path folder;

  private interface Hook {
    void run() throws Exception;
  }

  public static final class Hooked implements NodeFactory {
    @Override
    public Set<Protocol> protocols() {
      return Set.of(Protocol.BULLSHARK);
    }

    @Override
    public Set<Part> shows() {
      return nodes.shows();
    }

    @Override
    public Node create(Setup setup, Consumer<Batch> deliver) {
      try {
        onStart.run();
      } catch (Exception e) {
        throw new IllegalStateException(e);
      }
      return nodes.create(setup, muted ? batch -> {} : deliver);
    }
  }

  @BeforeEach
  void unhook() {
    onStart = () -> {};
    muted = false;
    nodes = new ReferenceNodes();
  }

  private Run verify(Object... more) {
    List<Object> words = new ArrayList<>(List.of("verify", TRACE));
    words.addAll(List.of(more));
    words.addAll(List.of("--report", folder));
    return lockstep(words.toArray());
  }

  private Run fuzz(Object... more) {
    List<Object> words = new ArrayList<>(List.of("fuzz", "--protocol", "bullshark", "--seed", 3));
    words.addAll(List.of("--const", "Batches=2", "--time", "1ms"));
    words.addAll(List.of(more));
    return lockstep(words.toArray());
  }

  private Element suite(String name) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(folder.resolve("TEST-" + name + ".xml").toFile())
        .getDocumentElement();
  }

  @ParameterizedTest
  @CsvSource({
    "--exec, exit 3, handshake",
    "--threads, 0, at least 1",
    "--expect, everything, everything",
    "--shard, 3/2, I/N",
    "--no-such, option, --no-such"
  })
  void anErrorReplacesTheGreenReportOfTheRunBefore(String option, String value, String cause)
      throws Exception {
    assertThat(verify().exit()).isZero();
    Path notes = Files.writeString(folder.resolve("pages/notes.html"), "mine");
    assertThat(verify(option, value).exit()).isEqualTo(2);
    assertThat(suite("lockstep").getAttribute("failures")).isEqualTo("1");
    assertThat(suite("lockstep").getTextContent()).contains(cause);
    assertThat(folder.resolve("index.html")).doesNotExist();
    assertThat(folder.resolve("pages").toFile().listFiles()).containsExactly(notes.toFile());
  }

  @Test
  void theReportIsRedForAsLongAsTheRunCouldBeKilled() throws Exception {
    assertThat(verify().exit()).isZero();
    List<String> seen = new ArrayList<>();
    onStart = () -> seen.add(suite("lockstep").getAttribute("failures"));
    assertThat(verify("--adapter", Hooked.class.getName()).exit()).isZero();
    assertThat(seen).containsOnly("1");
    assertThat(suite("lockstep").getAttribute("failures")).isEqualTo("0");
  }

  @Test
  void shardsOfThisRunStayAndThoseOfAnotherGo() {
    verify();
    lockstep("verify", TRACE, TRACE, "--shard", "1/2", "--report", folder);
    lockstep("verify", TRACE, TRACE, "--shard", "2/2", "--report", folder);
    assertThat(folder.toFile().list((dir, name) -> name.contains(".")))
        .containsExactlyInAnyOrder(
            "TEST-lockstep-1-of-2.xml",
            "TEST-lockstep-2-of-2.xml",
            "index-1-of-2.html",
            "index-2-of-2.html");
  }

  @Test
  void pagesThatCannotBeWrittenLeaveNoGreenXml() throws Exception {
    Files.writeString(folder.resolve("pages"), "in the way");
    assertThat(verify().exit()).isEqualTo(2);
    assertThat(suite("lockstep").getAttribute("failures")).isEqualTo("1");
  }

  @Test
  void junitTimesAreThoseOfTheReplay() throws Exception {
    onStart = () -> Thread.sleep(60);
    verify("--adapter", Hooked.class.getName(), "--expect", "order");
    Element test = (Element) suite("lockstep").getElementsByTagName("testcase").item(0);
    double replay = Double.parseDouble(test.getAttribute("time"));
    assertThat(replay).as("three correct nodes or more").isGreaterThanOrEqualTo(0.18);
    assertThat(Double.parseDouble(suite("lockstep").getAttribute("time")))
        .isGreaterThanOrEqualTo(replay);
    assertThat(test.getTextContent()).contains("not observed: buffer");
  }

  @Test
  void tracesLeftAfterHangsAreSkippedInEveryOutput() throws Exception {
    onStart = () -> Thread.sleep(2000);
    Run run =
        verify(
            TRACE,
            TRACE,
            TRACE,
            "--adapter",
            Hooked.class.getName(),
            "--step-timeout",
            "50ms",
            "--json");
    assertThat(new ObjectMapper().readTree(run.out()).get("notReplayed")).hasSize(1);
    assertThat(suite("lockstep").getAttribute("skipped")).isEqualTo("1");
    assertThat(suite("lockstep").getAttribute("tests")).isEqualTo("4");
  }

  @Test
  void tracesOfOtherProtocolsAreCountedInTheVerdict() throws IOException {
    String other = BundledTraces.of(Set.of(Protocol.ALEPH)).get(0).name();
    assertThat(verify(other, "--protocol", "bullshark").out()).contains("left out 1 of other");
    Run run = verify(other, "--protocol", "bullshark", "--json");
    assertThat(new ObjectMapper().readTree(run.out()).get("leftOut").asInt()).isEqualTo(1);
  }

  @Test
  void fuzzNamesWhatWentUnobserved() throws IOException {
    assertThat(fuzz("--expect", "order").out()).contains("not observed: buffer, committed, dag");
    JsonNode result = new ObjectMapper().readTree(fuzz("--expect", "order", "--json").out());
    assertThat(result.get("unobserved").toString()).contains("\"buffer\"", "\"dag\"");
  }

  @Test
  void searchInWhichNothingIsDeliveredFails() {
    muted = true;
    Run run =
        lockstep(
            "fuzz", "--time", "1ms", "--expect", "safety", "--adapter", Hooked.class.getName());
    assertThat(run.out())
        .as(run.err())
        .contains("0 vertices delivered, 0 pairs", "no node delivered");
    assertThat(run.exit()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fuzz --protocol bullshark", "check --protocol bullshark", "shrink x"})
  void anOutThatCannotBeWrittenIsRefusedAtTheStart(String command) throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "");
    List<Object> words = new ArrayList<>(List.of(command.split(" ")));
    words.addAll(List.of("--out", file.resolve("below")));
    Run run = lockstep(words.toArray());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(file + ": is a file");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void fuzzPrintsAFailureThatItCannotSave() throws Exception {
    Path out = folder.resolve("out");
    nodes = Mutants.named("bullshark-leaders-rotate-by-round").orElseThrow().factory();
    onStart = () -> Files.writeString(out, "in the way");
    Run run = fuzz("--adapter", Hooked.class.getName(), "--out", out, "--report", folder);
    assertThat(run.exit()).as(run.out()).isEqualTo(2);
    assertThat(run.out()).contains("diverged at step", "--seed 3");
    assertThat(suite("fuzz").getAttribute("failures")).isEqualTo("1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"verify", "show"})
  void aResultThatStdoutDoesNotTakeIsAnError(String command) throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    StringWriter err = new StringWriter();
    assertThat(
            Lockstep.run(new PrintWriter(closed), new PrintWriter(err), command, TRACE, "--json"))
        .isEqualTo(2);
    assertThat(err.toString()).contains("stdout failed");
  }
}
