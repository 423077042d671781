package dev.lockstep.reference.internal.dag;

import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Ref;
import java.util.BitSet;
import java.util.Collection;

/** A rule that says when some messages are enough. */
@FunctionalInterface
public interface Threshold {
  boolean isMetBy(Collection<Ref> messages);

  /** At least this many distinct creators. */
  static Threshold creators(int needed) {
    return messages -> countCreators(messages) >= needed;
  }

  /** N - F distinct creators. */
  static Threshold quorum(Committee committee) {
    return creators(committee.quorum());
  }

  /** A creator counts once, however many of the messages it made. */
  static int countCreators(Collection<Ref> messages) {
    BitSet creators = new BitSet();
    for (Ref message : messages) {
      creators.set(message.creator());
    }
    return creators.cardinality();
  }
}
