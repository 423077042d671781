package dev.lockstep.node;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * What one committed wave or decided frame delivers, as vertex ids. A frame that brings nothing
 * still gives a batch.
 *
 * @param anchors the wave's leader vertex, or the frame's famous witnesses (Hashgraph: the unique
 *     ones)
 * @param vertices in the order of delivery
 * @param fields what else the protocol's batch has, such as Mysticeti's {@code time}; a node may
 *     leave them all out
 */
public record Batch(Set<Integer> anchors, List<Integer> vertices, Map<String, Integer> fields) {
  public Batch(Set<Integer> anchors, List<Integer> vertices) {
    this(anchors, vertices, Map.of());
  }

  public Batch {
    anchors = Set.copyOf(anchors);
    vertices = List.copyOf(vertices);
    // A JSON mapper passes null for what a message leaves out.
    fields = Map.copyOf(Objects.requireNonNullElse(fields, Map.of()));
  }
}
