package dev.lockstep.tools.cli;

import static dev.lockstep.tools.cli.Run.lockstep;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lockstep.conformance.BundledTraces;
import dev.lockstep.conformance.reference.Mutant;
import dev.lockstep.conformance.reference.Mutants;
import dev.lockstep.tools.tlc.ModelSource;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ListCommandTest {
  @Test
  void protocolsAreListedByDefault() throws IOException {
    assertThat(json("list", "--json").findValuesAsText("name"))
        .startsWith("dag-rider", "bullshark", "cordial-miners", "hashgraph", "aleph")
        .isEqualTo(ModelSource.PROTOCOLS);
    assertThat(lockstep("list").out())
        .hasLineCount(ModelSource.PROTOCOLS.size())
        .isEqualTo(lockstep("list", "protocols").out());
  }

  @Test
  void listedTraceCanBeVerifiedByItsName() throws IOException {
    JsonNode traces = json("list", "traces", "--protocol", "hashgraph", "--json");
    assertThat(traces.findValuesAsText("protocol")).isNotEmpty().containsOnly("hashgraph");
    assertThat(json("verify", traces.get(0).get("name").asText(), "--json").get("steps"))
        .isEqualTo(traces.get(0).get("steps"));
  }

  @Test
  void mutantsAreDescribed() throws IOException {
    Mutant first = Mutants.all().get(0);
    assertThat(json("list", "mutants", "--json").findValuesAsText("protocol"))
        .hasSameSizeAs(Mutants.ofNames(BundledTraces.protocolNames()));
    assertThat(lockstep("list", "mutants").out())
        .startsWith(first.name())
        .contains(first.description());
  }

  @Test
  void unknownSubjectIsBadUsage() {
    assertThat(lockstep("list", "bugs").exit()).isEqualTo(2);
  }

  private static JsonNode json(Object... arguments) throws IOException {
    return new ObjectMapper().readTree(lockstep(arguments).out());
  }
}
