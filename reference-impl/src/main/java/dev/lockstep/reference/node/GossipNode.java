package dev.lockstep.reference.node;

import java.util.Optional;

/** A Hashgraph node. To call; not to implement. */
public interface GossipNode extends Node<Event> {
  /**
   * Makes this node's next event, which the caller spreads.
   *
   * @param id a fresh id for the event
   * @param other the id of the other-parent, or 0 for a first event
   * @param time later than that of this node's previous event
   * @return empty, with nothing changed, if {@code other} is not in the DAG or the event would be
   *     malformed
   */
  Optional<Event> create(int id, int other, int time);
}
