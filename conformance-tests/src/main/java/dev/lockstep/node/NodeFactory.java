package dev.lockstep.node;

import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * To implement: makes a {@link Node} for each process of each trace. To be named on the command
 * line or found by {@link java.util.ServiceLoader}, it needs a public constructor with no
 * parameters.
 */
public interface NodeFactory {
  /** The protocols that the nodes follow. Bundled traces of the others are left out. */
  default Set<Protocol> protocols() {
    return Set.of();
  }

  /** Override this instead to follow any protocol, such as {@code mysticeti} or a variant. */
  default Set<String> protocolNames() {
    return protocols().stream().map(Protocol::toString).collect(Collectors.toSet());
  }

  /**
   * False if the nodes deliver a flat sequence. Then only the vertices of their batches are read,
   * and where one batch ends means nothing.
   */
  default boolean showsBatches() {
    return true;
  }

  /** The DAGs that the nodes accept at the level {@code safety}. */
  default Shape shape() {
    return Shape.ANY;
  }

  /** The state that the nodes show. The rest goes uncompared; showing nothing is an error. */
  Set<Part> shows();

  /**
   * A new node in its initial state.
   *
   * @param deliver takes each batch that the node delivers, during the call that causes it
   */
  Node create(Setup setup, Consumer<Batch> deliver);
}
