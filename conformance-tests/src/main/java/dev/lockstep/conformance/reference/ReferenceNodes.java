package dev.lockstep.conformance.reference;

import dev.lockstep.node.Batch;
import dev.lockstep.node.Node;
import dev.lockstep.node.NodeFactory;
import dev.lockstep.node.Part;
import dev.lockstep.node.Protocol;
import dev.lockstep.node.Setup;
import dev.lockstep.reference.internal.replica.GossipReplica;
import dev.lockstep.reference.internal.replica.RoundReplica;
import java.util.Set;
import java.util.function.Consumer;

/** Makes reference nodes, which show all their state. */
public final class ReferenceNodes implements NodeFactory {
  private final Set<Protocol> protocols;
  private final Swap swap;

  /** For all five protocols. */
  public ReferenceNodes() {
    this(Set.of(Protocol.values()), Swap.NONE);
  }

  ReferenceNodes(Set<Protocol> protocols, Swap swap) {
    this.protocols = protocols;
    this.swap = swap;
  }

  @Override
  public Set<Protocol> protocols() {
    return protocols;
  }

  @Override
  public Set<Part> shows() {
    return Set.of(Part.values());
  }

  @Override
  public Node create(Setup setup, Consumer<Batch> deliver) {
    return setup.protocol() == Protocol.HASHGRAPH
        ? new AdaptedNode.Gossip(
            new GossipReplica(swap.apply(Compositions.gossip(setup), setup), setup.process()),
            deliver)
        : new AdaptedNode.Rounds(
            new RoundReplica(swap.apply(Compositions.rounds(setup), setup), setup.process()),
            deliver);
  }
}
