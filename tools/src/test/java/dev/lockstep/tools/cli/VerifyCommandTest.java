package dev.lockstep.tools.cli;

import static dev.lockstep.tools.cli.Run.lockstep;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lockstep.conformance.BundledTraces;
import dev.lockstep.node.Protocol;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.trace.TraceWriter;
import dev.lockstep.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class VerifyCommandTest {
  private static final String TOO_EARLY = "bullshark-commits-on-sight";

  @TempDir Path folder;

  @Test
  void bundledTracesPassOnTheReference() throws IOException {
    JsonNode result = json(lockstep("verify", "--json"), 0);
    assertThat(result.get("traces").asInt())
        .isEqualTo(BundledTraces.ofNames(BundledTraces.protocolNames()).size());
    assertThat(result.get("steps").asInt()).isGreaterThanOrEqualTo(5000);
    assertThat(result.get("failed").asInt()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "dag-rider-low-commit-threshold, Advance, anchors",
    "dag-rider-skips-indirect-commits, Advance, anchors",
    "dag-rider-accepts-too-few-parents, Reject, (dag|buffer)"
  })
  void buggyNodeFailsWithMessageThatRepeatsTheFailure(String mutant, String action, String part) {
    Run run = lockstep("verify", "--mutant", mutant);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .containsPattern(
            "^dag-rider/\\S+ diverged at step \\d+ of \\d+: %s\\(p = (\\d).*\\)\n  node \\1, %s\n"
                    .formatted(action, part)
                + "    spec:  .*\n"
                + "    node:  .*\n"
                + "(?s:.*?)  before it: .*\n"
                + "  repeat: lockstep verify ");
    String failure = run.out().substring(0, run.out().indexOf("  repeat: "));
    String repeat = run.out().substring(failure.length()).lines().findFirst().orElseThrow();
    Run again = lockstep((Object[]) repeat.replace("  repeat: lockstep ", "").split(" "));
    assertThat(again.exit()).isEqualTo(1);
    assertThat(again.out()).startsWith(failure).contains("FAILED: 1 of 1 trace ");
  }

  @Test
  void failuresOfOneCauseArePrintedOnce() {
    assertThat(lockstep("verify", "--mutant", "bullshark-batch-by-creator").out())
        .containsOnlyOnce("diverged at step")
        .containsPattern("the same cause in \\d+ more traces?:");
  }

  @Test
  void outputDoesNotDependOnThreads() {
    assertThat(lockstep("verify", "--mutant", TOO_EARLY, "--threads", 3))
        .isEqualTo(lockstep("verify", "--mutant", TOO_EARLY, "--threads", 1));
  }

  @Test
  void shardsAreDisjointAndTogetherTheWholeRun() throws IOException {
    List<JsonNode> shards = new ArrayList<>();
    for (String shard : List.of("1/3", "2/3", "3/3")) {
      json(lockstep("verify", "--protocol", "aleph", "--json", "--shard", shard), 0)
          .get("results")
          .forEach(shards::add);
    }
    assertThat(json(lockstep("verify", "--protocol", "aleph", "--json"), 0).get("results"))
        .containsExactlyInAnyOrderElementsOf(shards);
  }

  @Test
  void summaryNamesWhatWentUnobserved() {
    assertThat(lockstep("verify", "--protocol", "bullshark", "--expect", "order").out())
        .contains("not observed: buffer, committed, dag, queue, round", "at level order");
  }

  @Test
  void reportIsJunitXmlInWhichMarkupStaysText() throws Exception {
    Path odd = folder.resolve("<a>&]]>\u0007.trace.jsonl");
    TraceWriter.write(bundled(Protocol.BULLSHARK), odd);
    Path report = folder.resolve("report");
    assertThat(lockstep("verify", odd, "--mutant", TOO_EARLY, "--report", report).exit())
        .isEqualTo(1);
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(report.resolve("TEST-lockstep.xml").toFile())
            .getDocumentElement();
    NodeList failures = suite.getElementsByTagName("failure");
    assertThat(List.of(suite.getAttribute("tests"), suite.getAttribute("failures")))
        .containsOnly("1");
    assertThat(failures.item(0).getTextContent())
        .contains("<a>&]]>\\u0007.trace.jsonl diverged at step");
    assertThat(suite.getElementsByTagName("property").getLength()).isZero();
  }

  static Stream<Arguments> damage() {
    return Stream.of(
        damage("cut off", text -> text.substring(0, text.length() / 2)),
        damage("no end line", text -> text.substring(0, text.lastIndexOf("{\"end\""))),
        damage("corrupt", text -> text.replaceFirst("\"args\":", "\"args\";")),
        damage("version", text -> text.replaceFirst("\"version\":1", "\"version\":2")),
        damage("unknown action Teleport", text -> text.replaceFirst("\"Receive\"", "\"Teleport\"")),
        damage("no such process", text -> text.replaceFirst("\\{\"p\":\\d", "{\"p\":99")));
  }

  private static Arguments damage(String message, UnaryOperator<String> edit) {
    return Arguments.of(message, edit);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("damage")
  void badTraceGetsOneMessageEvenIfTheNodeFailsFirst(String message, UnaryOperator<String> edit)
      throws IOException {
    Path file = folder.resolve("bad.trace.jsonl");
    TraceWriter.write(bundled(Protocol.BULLSHARK), file);
    Files.writeString(file, edit.apply(Files.readString(file)));
    Run run = lockstep("verify", file, "--mutant", TOO_EARLY);
    assertBadInput(run, message);
    assertThat(run.err()).containsPattern("bad.trace.jsonl:\\d+: ");
  }

  @Test
  void traceThatBreaksTheRulesIsNotHeldAgainstTheNode() {
    Trace good = bundled(Protocol.BULLSHARK).load();
    Map<String, Value> constants = new HashMap<>(good.header().constants());
    constants.put("CommitThreshold", Value.of(99));
    Path file = folder.resolve("bad.trace.jsonl");
    TraceWriter.write(new Trace("bad", good.header().withConstants(constants), good.steps()), file);
    Run run = lockstep("verify", file);
    assertThat(run.exit()).as(run.toString()).isEqualTo(2);
    assertThat(run.err()).contains("the trace is at fault");
  }

  @Test
  void checkingNothingIsAnError() {
    assertBadInput(lockstep("verify", folder), "no traces");
    Path file = folder.resolve("a.trace.jsonl");
    TraceWriter.write(new Trace("empty", bundled(Protocol.ALEPH).load().header(), List.of()), file);
    assertBadInput(lockstep("verify", file), "no steps");
    assertBadInput(lockstep("verify", file, "--protocol", "bullshark"), "none of the traces");
    assertBadInput(lockstep("verify", file, "--shard", "2/2"), "shard 2/2 of 1 trace is empty");
  }

  @ParameterizedTest
  @CsvSource({
    "--mutant nobody, no mutant nobody",
    "--mutant aleph-tie-votes-no --protocol hashgraph, follows [aleph]",
    "--mutant aleph-tie-votes-no --exec true, give one target",
    "aleph/no-such-trace, bundled trace",
    "--threads 0, at least 1",
    "--const N=5, --spec",
    "--adapter no.Such, no class no.Such",
    "--adapter java.lang.String, is no NodeFactory",
    "--adapter A --classpath no-such.jar, no such file"
  })
  void badUsageGetsOneMessage(String arguments, String message) {
    assertBadInput(lockstep((Object[]) ("verify " + arguments).split(" ")), message);
  }

  private static TraceSource bundled(Protocol protocol) {
    return BundledTraces.of(Set.of(protocol)).get(0);
  }

  private static JsonNode json(Run run, int exit) throws IOException {
    assertThat(run.exit()).as(run.err()).isEqualTo(exit);
    return new ObjectMapper().readTree(run.out());
  }

  private static void assertBadInput(Run run, String message) {
    assertThat(run.exit()).as(run.toString()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("error: ").contains(message).hasLineCount(1);
  }
}
