package dev.lockstep.reference.internal.construction;

import dev.lockstep.reference.node.Event;
import dev.lockstep.reference.node.Ref;

/** An event has no parents, or an earlier event of its creator and an event of another. */
public final class WellFormedEvent implements Validity<Event> {
  @Override
  public boolean accepts(int sender, Event event) {
    Ref self = event.selfParent();
    Ref other = event.otherParent();
    if (self == null || other == null) {
      return self == null && other == null;
    }
    Ref ref = event.ref();
    return self.creator() == ref.creator()
        && other.creator() != ref.creator()
        && self.stamp() < ref.stamp();
  }
}
