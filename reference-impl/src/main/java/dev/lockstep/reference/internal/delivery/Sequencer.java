package dev.lockstep.reference.internal.delivery;

import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.store.Store;
import java.util.List;

/** The rule that appends the batch of some anchors to a node's output. */
@FunctionalInterface
public interface Sequencer {
  void deliver(Store store, List<Entry> chosen);
}
