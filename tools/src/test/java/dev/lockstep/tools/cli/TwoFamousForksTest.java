package dev.lockstep.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.conformance.reference.ReferenceNodes;
import dev.lockstep.node.Batch;
import dev.lockstep.node.Node;
import dev.lockstep.node.Protocol;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Vertex;
import dev.lockstep.recorder.Recorder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run that is too rare to be generated, so it is scripted, and the spec judges the log. */
class TwoFamousForksTest {
  private static final Setup SETUP =
      new Setup(Protocol.HASHGRAPH, 1, 5, 1, 0, 0, false, 3, List.of(0));
  private static final int FORK_A = 1001;
  private static final int FORK_B = 1002;

  private final Map<Integer, Node> nodes = new TreeMap<>();
  private final int[] newest = new int[5];
  private int clock;

  @Test
  void aCreatorWithTwoFamousWitnessesIsNoAnchor(@TempDir Path folder) {
    Path log = folder.resolve("forks.trace.jsonl");
    List<Batch> batches = new ArrayList<>();
    try (Recorder recorder = Recorder.create(log, new ReferenceNodes(), SETUP)) {
      IntStream.rangeClosed(1, 4).forEach(p -> nodes.put(p, recorder.node(p, batches::add)));
      recorder.corrupt(5);
      for (int id : List.of(FORK_A, FORK_B)) {
        Vertex fork = new Vertex(id, 5, 1, "fork " + id, List.of(), List.of());
        recorder.forge(fork);
        nodes.values().forEach(node -> node.receive(5, fork));
      }
      splitTheFirstVotes();
      for (int turn = 0; turn < 100 && batches.isEmpty(); turn++) {
        create(turn % 4 + 1, newest[(turn + 3) % 4 + 1]);
      }
    }

    assertThat(nodes.get(1).famous().get(1)).containsExactlyInAnyOrder(1, 2, 3, 4, FORK_A, FORK_B);
    assertThat(batches.get(0).anchors()).containsExactlyInAnyOrder(1, 2, 3, 4);
    Run run = Run.lockstep("validate", "--protocol", "hashgraph", log.toString());
    assertThat(run.out()).as(run.err()).startsWith("Accepted 1 log");
  }

  /** Two witnesses of frame 2 see one fork and two the other, and a tie is a vote of yes. */
  private void splitTheFirstVotes() {
    nodes.keySet().forEach(p -> create(p, 0));
    int[] first = newest.clone();
    nodes.keySet().forEach(p -> gather(p, first));
    int[] informed = newest.clone();
    create(1, FORK_A);
    gather(1, informed);
    create(2, newest[1]);
    create(3, FORK_B);
    gather(3, informed);
    create(4, newest[3]);
  }

  private void gather(int process, int[] events) {
    nodes.keySet().stream().filter(q -> q != process).forEach(q -> create(process, events[q]));
  }

  private void create(int process, int otherParent) {
    clock++;
    Vertex event = nodes.get(process).createEvent(clock, otherParent, clock).orElseThrow();
    newest[process] = event.id();
    nodes.values().forEach(node -> node.receive(process, event));
  }
}
