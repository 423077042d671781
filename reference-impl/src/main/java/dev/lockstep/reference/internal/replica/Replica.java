package dev.lockstep.reference.internal.replica;

import dev.lockstep.reference.internal.construction.Construction;
import dev.lockstep.reference.internal.store.Recovery;
import dev.lockstep.reference.internal.store.Store;
import dev.lockstep.reference.internal.store.StoreView;
import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Message;
import dev.lockstep.reference.node.Node;
import dev.lockstep.reference.node.NodeState;
import dev.lockstep.reference.node.Ref;

/**
 * One process: a durable store, and an inbox and a committer that a restart throws away.
 *
 * @param <M> the messages of its construction
 */
abstract class Replica<M extends Message> implements Node<M> {
  final Store store;
  final int self;
  private final Composition<? extends Construction<M>> protocol;
  private Inbox inbox;

  Replica(Composition<? extends Construction<M>> protocol, int self) {
    if (!protocol.committee().contains(self)) {
      throw new IllegalArgumentException(
          "process " + self + " is not one of 1.." + protocol.committee().size());
    }
    this.protocol = protocol;
    this.self = self;
    this.store = Committer.newStore(protocol.construction());
    this.inbox =
        new Inbox(
            protocol.construction().intake(), store, self, new Committer(protocol, store, self));
  }

  @Override
  public final void propose(String block) {
    store.queue().add(block);
  }

  @Override
  public final boolean receive(int sender, M message) {
    Construction<M> construction = protocol.construction();
    if (!namesOnlyMembers(message) || !construction.validity().accepts(sender, message)) {
      return false;
    }
    if (construction.intake().isNew(store, message)) {
      inbox.offer(message);
    }
    return true;
  }

  @Override
  public final void restart() {
    Recovery.Backlog backlog = protocol.recovery().read(store);
    Committer committer = new Committer(protocol, store, self);
    backlog.unordered().forEach(committer::order);
    inbox = new Inbox(protocol.construction().intake(), store, self, committer);
    backlog.buffered().forEach(inbox::offer);
  }

  @Override
  public final NodeState state() {
    return new StoreView(store);
  }

  /** A node's own message goes through its buffer too, so there is one way into the DAG. */
  final void adopt(M own) {
    inbox.offer(own);
    inbox.retry();
  }

  private boolean namesOnlyMembers(M message) {
    Committee committee = protocol.committee();
    for (Ref parent : message.parents()) {
      if (!committee.contains(parent.creator())) {
        return false;
      }
    }
    return committee.contains(message.ref().creator());
  }
}
