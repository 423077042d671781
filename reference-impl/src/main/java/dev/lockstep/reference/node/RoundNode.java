package dev.lockstep.reference.node;

import java.util.Optional;

/** A node of a protocol with rounds: all but Hashgraph. To call; not to implement. */
public interface RoundNode extends Node<Vertex> {
  /**
   * Enters the next round with a new vertex, which the caller broadcasts.
   *
   * @param id a fresh id for the vertex
   * @return empty, with nothing changed, unless a block waits and the current round has a quorum
   */
  Optional<Vertex> advance(int id);

  /** The round of this node's newest vertex. */
  int round();
}
