package dev.lockstep.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.conformance.BundledTraces;
import dev.lockstep.conformance.internal.script.Move;
import dev.lockstep.conformance.internal.script.Script;
import dev.lockstep.conformance.internal.script.VertexTable;
import dev.lockstep.conformance.reference.Mutants;
import dev.lockstep.conformance.reference.ReferenceNodes;
import dev.lockstep.node.Node;
import dev.lockstep.node.NodeFactory;
import dev.lockstep.recorder.Recorder;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Logs of Mysticeti nodes, which have times, lists of parents and a floor. */
class RecordedSlotsTest {
  @TempDir Path folder;

  @Test
  void theReferenceIsAcceptedAndAWrongFloorIsRejected() {
    Path good = record(new ReferenceNodes(), "reference");
    Path bad = record(Mutants.named("mysticeti-floor-one-low").orElseThrow().factory(), "mutant");

    Run run = Run.lockstep("validate", "--protocol", "mysticeti", good.toString(), bad.toString());

    assertThat(run.out())
        .as(run.err())
        .contains("mutant", "Rejected 1 of 2 logs")
        .doesNotContain("reference.trace.jsonl");
  }

  /** Makes the calls of a bundled trace. */
  private Path record(NodeFactory factory, String name) {
    Path log = folder.resolve(name + ".trace.jsonl");
    TraceSource source =
        BundledTraces.ofNames(List.of("mysticeti")).stream()
            .filter(trace -> trace.name().endsWith("stake-moves-median-n5"))
            .findAny()
            .orElseThrow();
    try (TraceReader reader = source.open()) {
      Script script = new Script(reader);
      try (Recorder recorder = Recorder.create(log, factory, script.setups().get(0))) {
        Map<Integer, Node> nodes = new HashMap<>();
        while (script.upcoming() != null) {
          script.take();
          Move move = script.lines().get(0);
          VertexTable vertices = script.state().vertices();
          int p = move.process();
          switch (move.action()) {
            case CORRUPT -> recorder.corrupt(p);
            case FORGE -> recorder.forge(vertices.get(move.id()));
            case GARBLE -> recorder.garble(p, vertices.get(move.id()));
            default ->
                call(nodes.computeIfAbsent(p, key -> recorder.node(p, it -> {})), move, vertices);
          }
        }
      }
    }
    return log;
  }

  private static void call(Node node, Move move, VertexTable vertices) {
    switch (move.action()) {
      case PROPOSE -> node.propose(move.block());
      case ADVANCE -> node.advance(move.id(), move.time());
      case RESTART -> node.restart();
      default -> node.receive(vertices.sender(move.id()), vertices.get(move.id()));
    }
  }
}
