package dev.lockstep.reference.internal.replica;

import dev.lockstep.reference.internal.construction.Structured;
import dev.lockstep.reference.node.RoundNode;
import dev.lockstep.reference.node.Vertex;
import java.util.Optional;

/** A process of a protocol with rounds. */
public final class RoundReplica extends Replica<Vertex> implements RoundNode {
  private final Structured.Proposer proposer;

  public RoundReplica(Composition<Structured> protocol, int self) {
    super(protocol, self);
    this.proposer = protocol.construction().proposer();
  }

  @Override
  public Optional<Vertex> advance(int id) {
    Optional<Vertex> vertex = proposer.next(store, self, id);
    vertex.ifPresent(this::adopt);
    return vertex;
  }

  @Override
  public int round() {
    return proposer.round(store.dag(), self);
  }
}
