package dev.lockstep.reference.internal.replica;

import dev.lockstep.reference.internal.construction.UnreliableUnstructured;
import dev.lockstep.reference.node.Event;
import dev.lockstep.reference.node.GossipNode;
import dev.lockstep.reference.node.Ref;
import java.util.Optional;

/** A process of a protocol that gossips events. */
public final class GossipReplica extends Replica<Event> implements GossipNode {
  private final UnreliableUnstructured.Proposer proposer;

  public GossipReplica(Composition<UnreliableUnstructured> protocol, int self) {
    super(protocol, self);
    this.proposer = protocol.construction().proposer();
  }

  @Override
  public Optional<Event> create(int id, int other, int time) {
    Optional<Event> event = proposer.next(store, new Ref(id, self, time), other);
    event.ifPresent(this::adopt);
    return event;
  }
}
