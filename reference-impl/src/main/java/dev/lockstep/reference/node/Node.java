package dev.lockstep.reference.node;

/**
 * One process. To call, from one thread at a time; not to implement. Each call does all the work
 * that it makes possible before it returns. A node sends nothing: its caller is the network.
 *
 * @param <M> the messages of its protocol
 */
public interface Node<M extends Message> {
  /** Queues a block for a later message of this node. */
  void propose(String block);

  /**
   * Takes a message from the network, in any order and any number of times.
   *
   * @return false if it is malformed, in which case nothing has changed
   */
  boolean receive(int sender, M message);

  /** Crashes and recovers: all that is volatile is dropped, and rebuilt from what is durable. */
  void restart();

  /** A live, read-only view of what is durable. */
  NodeState state();
}
