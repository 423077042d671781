package dev.lockstep.reference.internal.replica;

import dev.lockstep.reference.internal.construction.Construction;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.ordering.Ordering;
import dev.lockstep.reference.internal.store.Store;
import dev.lockstep.reference.node.Message;
import java.util.List;

/**
 * The half of a node that comes after the buffer: messages go in, parents first, and are ordered.
 */
public final class Committer {
  private final Composition<?> protocol;
  private final Store store;
  private final Ordering.Run ordering;

  /** Starts with nothing in memory. */
  public Committer(Composition<?> protocol, Store store, int self) {
    this.protocol = protocol;
    this.store = store;
    this.ordering = protocol.ordering().start(store, self);
  }

  /** The store of a node that has not run yet. */
  public static Store newStore(Construction<?> construction) {
    Store store = new Store();
    for (Message message : construction.genesis()) {
      Entry entry = store.dag().add(message, List.of());
      construction.place(store.dag(), entry);
      store.setSequenced(store.sequenced().union(entry.past()));
    }
    return store;
  }

  /** Adds a message to the DAG and delivers what follows. */
  public void add(Message message, List<Entry> parents) {
    Entry entry = store.dag().add(message, parents);
    protocol.construction().place(store.dag(), entry);
    order(entry);
  }

  /** Shows the ordering an entry that is in the DAG already, and delivers what follows. */
  public void order(Entry entry) {
    for (List<Entry> anchors : ordering.add(entry)) {
      protocol.delivery().deliver(store, anchors);
    }
  }
}
