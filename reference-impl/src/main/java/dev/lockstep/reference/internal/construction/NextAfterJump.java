package dev.lockstep.reference.internal.construction;

import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.internal.store.Store;
import dev.lockstep.reference.node.Ref;
import dev.lockstep.reference.node.Vertex;
import java.util.List;
import java.util.Optional;

/**
 * A process jumps to the latest round of which it has a quorum, and builds on that round alone.
 *
 * @param jump when a later round is jumped to
 * @param quorum when a round may be left
 */
public record NextAfterJump(Threshold jump, Threshold quorum) implements Structured.Proposer {
  @Override
  public int round(Dag dag, int self) {
    int round = Structured.round(dag, self);
    // Every round below a vertex has a quorum, so the first that has none ends the search.
    while (jump.isMetBy(refs(dag, round + 1))) {
      round++;
    }
    return round;
  }

  @Override
  public Optional<Vertex> next(Store store, int self, int id) {
    int round = round(store.dag(), self);
    List<Ref> parents = refs(store.dag(), round);
    if (store.queue().isEmpty() || !quorum.isMetBy(parents)) {
      return Optional.empty();
    }
    return Optional.of(
        new Vertex(new Ref(id, self, round + 1), store.queue().remove(), parents, List.of()));
  }

  private static List<Ref> refs(Dag dag, int round) {
    return dag.layer(round).stream().map(Entry::ref).toList();
  }
}
