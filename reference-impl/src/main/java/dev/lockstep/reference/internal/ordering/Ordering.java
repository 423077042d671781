package dev.lockstep.reference.internal.ordering;

import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.store.Store;
import java.util.List;

/** A block that turns a growing DAG into one sequence of anchors. */
public interface Ordering {
  /** Starts with nothing in memory, after the decisions that the store holds. */
  Run start(Store store, int self);

  /** The volatile state of an ordering on one node. */
  @FunctionalInterface
  interface Run {
    /**
     * Takes in an entry of the DAG, after its parents, and stores the decisions that follow. After
     * a restart it is shown again all that is not sequenced.
     *
     * @return the anchors of each batch that is now due, oldest batch first
     */
    List<List<Entry>> add(Entry entry);
  }
}
