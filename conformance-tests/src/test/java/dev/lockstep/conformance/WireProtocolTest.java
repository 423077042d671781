package dev.lockstep.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.lockstep.node.Protocol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class WireProtocolTest {
  private static final Path DOCS = Path.of("..", "docs");
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Duration PATIENT = Duration.ofMinutes(1);
  private static final String COUNTER =
      """
      read r; echo '{"seq":0,"version":1,"kind":"spec"}'
      read r; echo '{"seq":1,"state":{"count":0,"users":{"#set":[]}}}'
      read r; echo '{"seq":2,"state":{"count":1},"diff":[["+","users","ann"]]}'
      read r; echo '{"seq":3,"diff":[["=","count",2],["+","users","bo"]]}'
      read r; echo '{"seq":4,"refused":true}'
      read r; echo '{"seq":5}'
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"whole", "changes", "orderer"})
  void oneChildServesAllProtocolsInLinesThatFitTheSchema(String mode) throws IOException {
    try (Harness harness = recorded(WireChild.command(mode))) {
      for (Protocol protocol : List.of(Protocol.BULLSHARK, Protocol.HASHGRAPH)) {
        Result result = harness.replay(Fixtures.traces(protocol).get(0));
        assertThat(result.passed()).as(result.message()).isTrue();
        assertThat(result.delivered()).isPositive();
      }
    }
    assertThat(Files.readAllLines(folder.resolve("in")))
        .filteredOn(line -> line.contains("hello"))
        .hasSize(1);
    assertThat(Files.readString(folder.resolve("in")).contains("\"ancestors\":[{"))
        .isEqualTo(mode.equals("changes"));
    assertTrafficFits("nodeReply");
  }

  @Test
  void childFailsJustAsItDoesInProcess() {
    String mutant = "bullshark-commits-on-sight";
    try (Harness harness = Harness.ofCommand(WireChild.command(mutant)).withStepTimeout(PATIENT)) {
      assertThat(Fixtures.failure(harness))
          .isEqualTo(Fixtures.failure(Harness.ofNodes(Fixtures.mutant(mutant))));
    }
  }

  @Test
  void specAdapterChildReportsStateWholeOrAsChanges() throws IOException {
    try (Harness harness = recorded(COUNTER)) {
      Result result = harness.replay(Counter.trace());
      assertThat(result.passed()).as(result.message()).isTrue();
      assertThat(result.unobserved()).containsExactly("hidden");
    }
    assertThat(Files.readAllLines(folder.resolve("in")))
        .contains("{\"seq\":2,\"op\":\"apply\",\"action\":\"Raise\",\"args\":{\"user\":\"ann\"}}");
    assertTrafficFits("specReply");
  }

  @Test
  void specAdapterChildCanDivergeOrNotKnowAnAction() {
    try (Harness wrong = Harness.ofCommand(COUNTER.replace("\"bo\"", "\"cy\""));
        Harness ignorant = Harness.ofCommand(COUNTER.replace("refused", "unknown"))) {
      assertThat(wrong.replay(Counter.trace()).message())
          .contains("step 2 of 3", "only in the node: {\"cy\"}");
      assertThatThrownBy(() -> ignorant.replay(Counter.trace()))
          .hasMessageContaining("unknown action Raise");
    }
  }

  @Test
  void examplesOnThePageFitTheSchema() throws IOException {
    List<String> page = Files.readAllLines(DOCS.resolve("wire-protocol.md"));
    assertFit(
        "request",
        page.stream()
            .filter(line -> line.startsWith("> "))
            .map(line -> line.substring(2))
            .toList());
    assertFit(
        "reply",
        page.stream()
            .filter(line -> line.startsWith("< "))
            .map(line -> line.substring(2))
            .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{\"seq\":1,\"op\":\"advance\",\"node\":1}",
        "{\"seq\":1,\"state\":{\"dag\":1},\"lost\":{}}"
      })
  void schemaRejectsWrongLines(String line) throws IOException {
    assertThat(schema("request").validate(JSON.readTree(line))).isNotEmpty();
    assertThat(schema("reply").validate(JSON.readTree(line))).isNotEmpty();
  }

  private Harness recorded(String command) {
    return Harness.ofCommand("cd '%s'; tee in | { %s\n} | tee out".formatted(folder, command))
        .withStepTimeout(PATIENT);
  }

  private void assertTrafficFits(String reply) throws IOException {
    List<String> replies = Files.readAllLines(folder.resolve("out"));
    assertFit("request", Files.readAllLines(folder.resolve("in")));
    assertFit("helloReply", replies.subList(0, 1));
    assertFit(reply, replies.subList(1, replies.size()));
  }

  private static void assertFit(String definition, List<String> lines) throws IOException {
    Schema schema = schema(definition);
    assertThat(lines).isNotEmpty();
    for (String line : lines) {
      assertThat(schema.validate(JSON.readTree(line))).as(line).isEmpty();
    }
  }

  private static Schema schema(String definition) throws IOException {
    ObjectNode root =
        (ObjectNode) JSON.readTree(DOCS.resolve("wire-protocol.schema.json").toFile());
    root.remove("anyOf");
    root.put("$ref", "#/$defs/" + definition);
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12).getSchema(root);
  }
}
