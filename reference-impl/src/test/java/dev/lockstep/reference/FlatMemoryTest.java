package dev.lockstep.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.reference.internal.protocol.Mysticeti;
import dev.lockstep.reference.internal.slots.Block;
import dev.lockstep.reference.internal.slots.SlotReplica;
import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Ref;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A Mysticeti node frees what is below its floor. */
class FlatMemoryTest {
  private static final int ROUNDS = 100_000;

  /** With small blocks a heap fills so slowly that the collector struggles for minutes. */
  private static final int PAYLOAD = 4_000;

  /** One boxed integer kept for each vertex would not fit. */
  @Tag("slow")
  @Test
  void fourNodesRunAHundredThousandRoundsInEightMegabytes() throws Exception {
    assertThat(inSmallHeap(10)).endsWith("commits: " + 4 * (ROUNDS - 2));
  }

  @Tag("slow")
  @Test
  void theSameHeapIsTooSmallWhenTheFloorNeverRises() throws Exception {
    assertThat(inSmallHeap(ROUNDS)).contains("OutOfMemoryError");
  }

  @Test
  void aNodeHoldsNoMoreAfterManyRoundsThanAfterFew() {
    assertThat(held(run(500, 10, () -> {}))).isEqualTo(held(run(50, 10, () -> {})));
  }

  private static List<Integer> held(SlotReplica node) {
    var window = node.window();
    assertThat(window.buffer()).isNotEmpty();
    return List.of(
        window.ids().size(),
        window.buffer().size(),
        window.commits().size(),
        window.delivered().size());
  }

  private static String inSmallHeap(int depth) throws IOException, InterruptedException {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx8m",
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                FlatMemoryTest.class.getName(),
                String.valueOf(depth))
            .redirectErrorStream(true)
            .start();
    String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    child.waitFor();
    return output.strip();
  }

  /** Takes the depth. */
  public static void main(String[] args) {
    int[] commits = {0};
    run(ROUNDS, Integer.parseInt(args[0]), () -> commits[0]++);
    System.out.println("commits: " + commits[0]);
  }

  /** In every round, each node is also sent a twin that waits for a parent that never comes. */
  private static SlotReplica run(int rounds, int depth, Runnable onCommit) {
    var protocol = Mysticeti.of(new Committee(4, 1), 1, depth, slot -> slot % 4 + 1);
    List<SlotReplica> nodes =
        IntStream.rangeClosed(1, 4)
            .mapToObj(p -> new SlotReplica(protocol, p, commit -> onCommit.run()))
            .toList();
    for (int round = 1; round <= rounds; round++) {
      List<Block> sent = new ArrayList<>();
      for (SlotReplica node : nodes) {
        node.propose("x".repeat(PAYLOAD));
        sent.add(node.advance(10 * round + sent.size(), round).orElseThrow());
      }
      if (round > 1) {
        List<Ref> parents = new ArrayList<>(sent.get(3).parents());
        parents.set(0, new Ref(10 * round - 2, 4, round - 1));
        sent.add(new Block(new Ref(10 * round + 9, 4, round), "", parents, round));
      }
      nodes.forEach(node -> sent.forEach(node::receive));
    }
    return nodes.get(0);
  }
}
