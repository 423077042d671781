package dev.lockstep.conformance.reference;

import dev.lockstep.node.Orderer;
import dev.lockstep.node.OrdererFactory;
import dev.lockstep.node.Protocol;
import dev.lockstep.node.Setup;
import java.util.Set;

/** Makes the ordering phase of reference nodes. */
public final class ReferenceOrderers implements OrdererFactory {
  private final Set<Protocol> protocols;
  private final Swap swap;

  /** For all five protocols. */
  public ReferenceOrderers() {
    this(Set.of(Protocol.values()), Swap.NONE);
  }

  ReferenceOrderers(Set<Protocol> protocols, Swap swap) {
    this.protocols = protocols;
    this.swap = swap;
  }

  @Override
  public Set<Protocol> protocols() {
    return protocols;
  }

  @Override
  public Orderer create(Setup setup) {
    return setup.protocol() == Protocol.HASHGRAPH
        ? new AdaptedOrderer(
            swap.apply(Compositions.gossip(setup), setup), setup.process(), Wire::event)
        : new AdaptedOrderer(
            swap.apply(Compositions.rounds(setup), setup), setup.process(), Wire::vertex);
  }
}
