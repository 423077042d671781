package dev.lockstep.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.format.StateGraph.Edge;
import dev.lockstep.format.StateGraph.Walk;
import dev.lockstep.trace.State;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StateGraphTest {
  @Property(seed = "1", tries = 200)
  void theCoverIsWalksThatTakeEveryReachableEdge(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(20);
    List<Edge> edges = new ArrayList<>();
    for (int i = random.nextInt(3 * size); i > 0; i--) {
      edges.add(new Edge(random.nextInt(size), random.nextInt(size), "A" + i, Map.of()));
    }
    Set<Integer> reachable = new HashSet<>(List.of(0, 1));
    for (int i = 0; i < size; i++) {
      edges.stream().filter(e -> reachable.contains(e.from())).forEach(e -> reachable.add(e.to()));
    }
    List<Walk> walks =
        new StateGraph(Collections.nCopies(size, State.EMPTY), List.of(0, 1), edges).cover();
    for (Walk walk : walks) {
      int at = walk.start();
      for (Edge edge : walk.edges()) {
        assertThat(edge.from()).isEqualTo(at);
        at = edge.to();
      }
    }
    assertThat(walks).extracting(Walk::start).containsOnly(0, 1);
    assertThat(walks.stream().flatMap(walk -> walk.edges().stream()).distinct())
        .containsExactlyInAnyOrderElementsOf(
            edges.stream().filter(edge -> reachable.contains(edge.from())).toList());
  }

  @Test
  void aGraphInWhichEveryStateReachesEveryOtherTakesOneWalk() {
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < 50; i++) {
      edges.add(new Edge(i, 0, "Reset", Map.of()));
      edges.add(new Edge(i, (i + 1) % 50, "Next", Map.of()));
    }
    assertThat(new StateGraph(Collections.nCopies(50, State.EMPTY), List.of(0), edges).cover())
        .hasSize(1);
  }
}
