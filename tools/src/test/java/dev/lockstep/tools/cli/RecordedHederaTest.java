package dev.lockstep.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.conformance.reference.Mutants;
import dev.lockstep.conformance.reference.ReferenceNodes;
import dev.lockstep.node.Node;
import dev.lockstep.node.NodeFactory;
import dev.lockstep.node.ProtocolDescription;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Vertex;
import dev.lockstep.recorder.Recorder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A log in which events leave the DAG, and one is dropped on arrival. */
class RecordedHederaTest {
  private static final Setup SETUP =
      Setup.of(
          new ProtocolDescription(
              "hedera",
              "",
              "unreliable-unstructured",
              "judge-election",
              List.of("CoinPeriod", "GcDepth")),
          1,
          Map.of("N", 4, "F", 1, "CoinPeriod", 3, "GcDepth", 2),
          List.of(1, 0));

  @TempDir Path folder;

  @Test
  void theReferenceIsAcceptedAndANodeThatKeepsAncientEventsIsNot() {
    NodeFactory keeping = Mutants.named("hedera-keeps-one-round-too-long").orElseThrow().factory();
    Path good = record(new ReferenceNodes(), "reference");
    Path bad = record(keeping, "mutant");

    Run run = Run.lockstep("validate", "--protocol", "hedera", good, bad);

    assertThat(run.out())
        .as(run.err())
        .contains("mutant", "Rejected 1 of 2 logs")
        .doesNotContain("reference.trace.jsonl");
  }

  /** Three nodes gossip in a ring, and hear the first event of the fourth only at the end. */
  private Path record(NodeFactory factory, String name) {
    Path log = folder.resolve(name + ".trace.jsonl");
    try (Recorder recorder = Recorder.create(log, factory, SETUP)) {
      List<Node> nodes =
          IntStream.rangeClosed(1, 4).mapToObj(p -> recorder.node(p, batch -> {})).toList();
      Vertex late = nodes.get(3).createEvent(100, 0, 1).orElseThrow();
      for (int id = 1; id <= 36; id++) {
        Vertex event = nodes.get(id % 3).createEvent(id, id <= 3 ? 0 : id - 1, id).orElseThrow();
        nodes.get((id + 1) % 3).receive(event.creator(), event);
        nodes.get((id + 2) % 3).receive(event.creator(), event);
      }
      nodes.get(0).receive(4, late);
    }
    return log;
  }
}
