package dev.lockstep.reference.internal.construction;

import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.node.Message;
import java.util.List;

/**
 * A block that says which messages there are and how they enter a DAG.
 *
 * @param <M> its messages
 */
public interface Construction<M extends Message> {
  /** What every DAG starts with. It is never sent and never delivered. */
  List<M> genesis();

  Validity<M> validity();

  Intake intake();

  /** Works out what follows from the history of an entry that has just been added. */
  void place(Dag dag, Entry entry);
}
