package dev.lockstep.node;

import java.util.List;
import java.util.Set;

/**
 * What one committed wave or decided frame delivers, as vertex ids. A frame that brings nothing
 * still gives a batch.
 *
 * @param anchors the wave's leader vertex, or the frame's famous witnesses (Hashgraph: the unique
 *     ones)
 * @param vertices in the order of delivery
 */
public record Batch(Set<Integer> anchors, List<Integer> vertices) {
  public Batch {
    anchors = Set.copyOf(anchors);
    vertices = List.copyOf(vertices);
  }
}
