package dev.lockstep.reference.internal.construction;

import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.store.Store;
import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Ref;
import dev.lockstep.reference.node.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the constructions with rounds share. */
public interface Structured extends Construction<Vertex> {
  Committee committee();

  Proposer proposer();

  @Override
  default List<Vertex> genesis() {
    return IntStream.rangeClosed(1, committee().size())
        .mapToObj(p -> new Vertex(new Ref(p, p, 0), "", List.of(), List.of()))
        .toList();
  }

  @Override
  default void place(Dag dag, Entry entry) {
    dag.place(entry, entry.ref().stamp(), true);
  }

  /** The round of a process's newest vertex, or -1 if it has none. */
  static int round(Dag dag, int self) {
    Entry newest = dag.newestBy(self);
    return newest == null ? -1 : newest.layer();
  }

  /** The parents in the round before. */
  static List<Entry> strongParents(Entry vertex) {
    List<Entry> strong = new ArrayList<>();
    for (Entry parent : vertex.parents()) {
      if (parent.layer() == vertex.layer() - 1) {
        strong.add(parent);
      }
    }
    return strong;
  }

  /** The rule that makes a process's next vertex and takes its block off the queue, or refuses. */
  @FunctionalInterface
  interface Proposer {
    Optional<Vertex> next(Store store, int self, int id);

    /** The round that the process would leave next. */
    default int round(Dag dag, int self) {
      return Structured.round(dag, self);
    }
  }
}
