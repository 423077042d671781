package dev.lockstep.reference.internal.construction;

import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.node.Ref;
import dev.lockstep.reference.node.Vertex;

/**
 * Strong parents lie in the round before and are enough; weak ones are older still.
 *
 * @param quorum how many strong parents are enough
 */
public record WellFormedVertex(Threshold quorum) implements Validity<Vertex> {
  @Override
  public boolean accepts(int sender, Vertex vertex) {
    int before = vertex.round() - 1;
    for (Ref parent : vertex.strong()) {
      if (parent.stamp() != before) {
        return false;
      }
    }
    for (Ref parent : vertex.weak()) {
      if (parent.stamp() >= before) {
        return false;
      }
    }
    return before >= 0 && quorum.isMetBy(vertex.strong());
  }
}
