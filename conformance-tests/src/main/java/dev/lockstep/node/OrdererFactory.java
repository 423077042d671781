package dev.lockstep.node;

import java.util.Set;
import java.util.stream.Collectors;

/**
 * To implement: makes an {@link Orderer} for each process of each trace. To be named on the command
 * line or found by {@link java.util.ServiceLoader}, it needs a public constructor with no
 * parameters.
 */
public interface OrdererFactory {
  /** The protocols that the orderers follow. Bundled traces of the others are left out. */
  default Set<Protocol> protocols() {
    return Set.of();
  }

  /** Override this instead to follow any protocol, such as {@code mysticeti} or a variant. */
  default Set<String> protocolNames() {
    return protocols().stream().map(Protocol::toString).collect(Collectors.toSet());
  }

  /**
   * False if the orderers deliver a flat sequence. Then only the vertices of their batches are
   * read, and where one batch ends means nothing.
   */
  default boolean showsBatches() {
    return true;
  }

  /** The DAGs that the orderers accept at the level {@code safety}. */
  default Shape shape() {
    return Shape.ANY;
  }

  /** A new orderer that has seen no vertex. */
  Orderer create(Setup setup);
}
