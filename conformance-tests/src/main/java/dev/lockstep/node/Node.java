package dev.lockstep.node;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * To implement: one process of a protocol. The harness plays the network, the clients and the
 * Byzantine processes, and makes one call at a time.
 *
 * <p>A call returns once the node has settled: it has added, decided and delivered all it can.
 * Between calls nothing may change.
 *
 * <p>Override the methods that show state for the parts in {@link NodeFactory#shows}. The harness
 * only reads what they return, and at once, so a live collection will do.
 */
public interface Node extends AutoCloseable {
  /** A client hands the node a block for a later vertex. */
  void propose(String block);

  /**
   * Asks for the node's vertex of the next round, which it holds from now on and the harness sends
   * to the others. Not called for Hashgraph.
   *
   * @param id the id to give the vertex
   * @return empty, with nothing changed, if the protocol does not let the node advance now
   */
  default Optional<Vertex> advance(int id) {
    throw missing("advance");
  }

  /** Called instead of {@link #advance(int)} where a vertex carries the time of its making. */
  default Optional<Vertex> advance(int id, int time) {
    return advance(id);
  }

  /**
   * Hashgraph's {@link #advance(int)}: asks for an event on top of the node's newest.
   *
   * @param otherParent an id, or 0 for a first event
   * @return empty, with nothing changed, if the node lacks a parent or the event would be malformed
   */
  default Optional<Vertex> createEvent(int id, int otherParent, int time) {
    throw missing("createEvent");
  }

  /**
   * A vertex arrives, maybe ahead of its parents. One that is malformed, or that the node has
   * already, must change nothing; do not throw for it.
   */
  void receive(int sender, Vertex vertex);

  /**
   * For adapters whose node names parents by content hash. Before {@link #receive}, tells of each
   * ancestor that this adapter has not yet made, been sent or been told of, parents first. Work out
   * its hash, but keep it from the node, which has not received it.
   */
  default void introduce(Vertex ancestor) {}

  /** The node crashes and recovers. It must lose nothing, and deliver nothing again. */
  void restart();

  /** The trace is over, or the process has turned Byzantine. */
  @Override
  default void close() {}

  /** The blocks that wait for a vertex, oldest first. */
  default List<String> queue() {
    throw missing("queue");
  }

  /** The round of the node's newest vertex. */
  default int round() {
    throw missing("round");
  }

  /** The ids in the local DAG, genesis included. */
  default Set<Integer> dag() {
    throw missing("dag");
  }

  /** The ids received or made, but not yet in the DAG. */
  default Set<Integer> buffer() {
    throw missing("buffer");
  }

  /** The waves whose leaders the node has committed, directly or not. */
  default Set<Integer> committed() {
    throw missing("committed");
  }

  /** The frame of each witness in the DAG, by id. */
  default Map<Integer, Integer> witnesses() {
    throw missing("witnesses");
  }

  /** Whether a witness is famous, by id, for those that are decided. */
  default Map<Integer, Boolean> fame() {
    throw missing("fame");
  }

  /** The ids of the famous witnesses of each decided frame. */
  default Map<Integer, Set<Integer>> famous() {
    throw missing("famous");
  }

  private UnsupportedOperationException missing(String method) {
    return new UnsupportedOperationException(getClass().getName() + " must override " + method);
  }
}
