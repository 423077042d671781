package dev.lockstep.conformance.reference;

import dev.lockstep.node.Orderer;
import dev.lockstep.node.OrdererFactory;
import dev.lockstep.node.Protocol;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Shape;
import java.util.Set;

/** Makes the ordering phase of reference nodes. */
public final class ReferenceOrderers implements OrdererFactory {
  private final Set<String> protocols;
  private final Swap swap;

  /** For all bundled protocols. */
  public ReferenceOrderers() {
    this(References.names(), Swap.NONE);
  }

  ReferenceOrderers(Set<String> protocols, Swap swap) {
    this.protocols = protocols;
    this.swap = swap;
  }

  @Override
  public Set<Protocol> protocols() {
    return References.constantsAmong(protocols);
  }

  @Override
  public Set<String> protocolNames() {
    return protocols;
  }

  @Override
  public Orderer create(Setup setup) {
    return References.of(setup).orderer(setup, swap);
  }

  @Override
  public Shape shape() {
    return Shape.ANY.withStake(true);
  }
}
