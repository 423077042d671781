package dev.lockstep.reference.internal.slots;

import dev.lockstep.reference.node.Ref;
import java.util.List;

/** A vertex that lists its parents, its creator's own first. */
public record Block(Ref ref, String payload, List<Ref> parents, int time) {
  public Block {
    parents = List.copyOf(parents);
  }

  public int round() {
    return ref.stamp();
  }

  public int creator() {
    return ref.creator();
  }

  /** The parents in the round just before its own. */
  public List<Ref> recentParents() {
    return parents.stream().filter(parent -> parent.stamp() == round() - 1).toList();
  }
}
