package dev.lockstep.reference.internal.construction;

import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.store.Store;
import dev.lockstep.reference.node.Message;
import dev.lockstep.reference.node.Ref;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rule that says when a valid message enters the DAG, and on which parents. */
public interface Intake {
  /** A message enters once, as soon as its parents have. */
  Intake AFTER_PARENTS = new Intake() {};

  default boolean isNew(Store store, Message message) {
    int id = message.ref().id();
    return store.dag().find(id) == null && !store.buffer().containsKey(id);
  }

  /** The parents that the message waits for. */
  default List<Ref> awaited(Message message) {
    return message.parents();
  }

  /** The entry that a reference names. One that lies about its creator or stamp names none. */
  default @Nullable Entry resolve(Dag dag, Ref parent) {
    Entry entry = dag.find(parent.id());
    return entry != null && entry.ref().equals(parent) ? entry : null;
  }

  /** Whether a message that has its parents may enter. If not, it is asked at the next advance. */
  default boolean isDue(Dag dag, int self, Message message) {
    return true;
  }

  /** Whether messages that can enter together do so by stamp and id, and not as they were woken. */
  default boolean sortsReleased() {
    return false;
  }
}
