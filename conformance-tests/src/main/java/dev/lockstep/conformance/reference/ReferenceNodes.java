package dev.lockstep.conformance.reference;

import dev.lockstep.node.Batch;
import dev.lockstep.node.Node;
import dev.lockstep.node.NodeFactory;
import dev.lockstep.node.Part;
import dev.lockstep.node.Protocol;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Shape;
import java.util.Set;
import java.util.function.Consumer;

/** Makes reference nodes, which show all their state. */
public final class ReferenceNodes implements NodeFactory {
  private final Set<String> protocols;
  private final Swap swap;

  /** For all bundled protocols. */
  public ReferenceNodes() {
    this(References.names(), Swap.NONE);
  }

  ReferenceNodes(Set<String> protocols, Swap swap) {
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
  public Set<Part> shows() {
    return Set.of(Part.values());
  }

  @Override
  public Node create(Setup setup, Consumer<Batch> deliver) {
    return References.of(setup).node(setup, swap, deliver);
  }

  @Override
  public Shape shape() {
    return Shape.ANY.withStake(true);
  }
}
