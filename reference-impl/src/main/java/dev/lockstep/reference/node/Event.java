package dev.lockstep.reference.node;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A message of Hashgraph.
 *
 * @param ref its id, creator and time
 * @param block the payload, or the empty string for none
 * @param selfParent the creator's previous event; null in a first event
 * @param otherParent an event of another creator; null in a first event
 */
public record Event(Ref ref, String block, @Nullable Ref selfParent, @Nullable Ref otherParent)
    implements Message {

  @Override
  public List<Ref> parents() {
    List<Ref> parents = new ArrayList<>(2);
    if (selfParent != null) {
      parents.add(selfParent);
    }
    if (otherParent != null) {
      parents.add(otherParent);
    }
    return parents;
  }
}
