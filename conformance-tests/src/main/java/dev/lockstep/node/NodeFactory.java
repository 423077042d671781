package dev.lockstep.node;

import java.util.Set;
import java.util.function.Consumer;

/**
 * To implement: makes a {@link Node} for each process of each trace. To be named on the command
 * line or found by {@link java.util.ServiceLoader}, it needs a public constructor with no
 * parameters.
 */
public interface NodeFactory {
  /** The protocols that the nodes follow. Bundled traces of the others are left out. */
  Set<Protocol> protocols();

  /** The state that the nodes show. The rest goes uncompared; showing nothing is an error. */
  Set<Part> shows();

  /**
   * A new node in its initial state.
   *
   * @param deliver takes each batch that the node delivers, during the call that causes it
   */
  Node create(Setup setup, Consumer<Batch> deliver);
}
