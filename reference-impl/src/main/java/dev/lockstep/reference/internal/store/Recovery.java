package dev.lockstep.reference.internal.store;

import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.node.Message;
import java.util.List;

/** The rule that reads from a store the work that was under way when its node stopped. */
@FunctionalInterface
public interface Recovery {
  /** All that is buffered and all that is not sequenced, so a restart does not slow with age. */
  Recovery UNFINISHED_WORK =
      store ->
          new Backlog(List.copyOf(store.buffer().values()), store.dag().outside(store.sequenced()));

  Backlog read(Store store);

  /**
   * Work to take up again.
   *
   * @param buffered messages to file under the parents that they wait for
   * @param unordered entries to show to the ordering, parents first
   */
  record Backlog(List<Message> buffered, List<Entry> unordered) {}
}
