package dev.lockstep.node;

import java.util.Set;

/**
 * To implement: makes an {@link Orderer} for each process of each trace. To be named on the command
 * line or found by {@link java.util.ServiceLoader}, it needs a public constructor with no
 * parameters.
 */
public interface OrdererFactory {
  /** The protocols that the orderers follow. Bundled traces of the others are left out. */
  Set<Protocol> protocols();

  /** A new orderer that has seen no vertex. */
  Orderer create(Setup setup);
}
