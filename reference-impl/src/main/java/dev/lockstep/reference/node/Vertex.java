package dev.lockstep.reference.node;

import java.util.ArrayList;
import java.util.List;

/**
 * A message of a protocol with rounds. Process p's vertex of round 0 has the id p and is never
 * sent.
 *
 * @param ref its id, creator and round
 * @param block the payload
 * @param strong parents in the round before
 * @param weak older parents
 */
public record Vertex(Ref ref, String block, List<Ref> strong, List<Ref> weak) implements Message {
  /** Copies the lists. */
  public Vertex {
    strong = List.copyOf(strong);
    weak = List.copyOf(weak);
  }

  /** The round, from 1 for a vertex that is sent. */
  public int round() {
    return ref.stamp();
  }

  @Override
  public List<Ref> parents() {
    List<Ref> parents = new ArrayList<>(strong);
    parents.addAll(weak);
    return parents;
  }
}
