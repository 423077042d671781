package dev.lockstep.reference.internal.dag;

import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Ref;
import java.util.BitSet;
import java.util.Collection;

/** A rule that says when some messages are enough. */
@FunctionalInterface
public interface Threshold {
  boolean isMetBy(Collection<Ref> messages);

  /** Creators with at least this much stake. */
  static Threshold stake(Committee committee, int needed) {
    return messages -> stakeOf(committee, messages) >= needed;
  }

  static Threshold quorum(Committee committee) {
    return stake(committee, committee.quorum());
  }

  /** A creator counts once, however many of the messages it made. */
  static int stakeOf(Committee committee, Collection<Ref> messages) {
    BitSet counted = new BitSet();
    int stake = 0;
    for (Ref message : messages) {
      if (!counted.get(message.creator())) {
        counted.set(message.creator());
        stake += committee.stake(message.creator());
      }
    }
    return stake;
  }
}
