package dev.lockstep.reference.internal.construction;

import dev.lockstep.reference.internal.dag.Cut;
import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.dag.Strand;
import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.internal.store.Store;
import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Ref;
import dev.lockstep.reference.node.Vertex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * With a block and a quorum in its round, a process makes a vertex of the next.
 *
 * @param quorum when a round may be left
 * @param strong picks the parents in that round
 * @param weak picks the older ones
 */
public record NextRound(Threshold quorum, StrongParents strong, WeakParents weak)
    implements Structured.Proposer {

  /** Takes all of the current round, and every straggler. */
  public static NextRound of(Committee committee) {
    return new NextRound(Threshold.quorum(committee), Dag::layer, NextRound::stragglers);
  }

  @Override
  public Optional<Vertex> next(Store store, int self, int id) {
    Dag dag = store.dag();
    int round = Structured.round(dag, self);
    List<Entry> parents = strong.of(dag, round);
    List<Ref> strongRefs = refs(parents);
    if (store.queue().isEmpty() || !quorum.isMetBy(strongRefs)) {
      return Optional.empty();
    }
    List<Ref> weakRefs = refs(weak.of(dag, round, Cut.below(parents)));
    return Optional.of(
        new Vertex(new Ref(id, self, round + 1), store.queue().remove(), strongRefs, weakRefs));
  }

  /** The vertices below the round that are not reached, less those that another of them reaches. */
  private static List<Entry> stragglers(Dag dag, int round, Cut reached) {
    List<Entry> missed = new ArrayList<>();
    for (Strand strand : dag.strands()) {
      strand.outside(reached).stream().takeWhile(v -> v.layer() < round).forEach(missed::add);
    }
    missed.sort(Comparator.comparingInt(Entry::layer).reversed());
    List<Entry> chosen = new ArrayList<>();
    Cut covered = reached;
    for (Entry vertex : missed) {
      if (!covered.contains(vertex)) {
        chosen.add(vertex);
        covered = covered.union(vertex.past());
      }
    }
    return chosen;
  }

  private static List<Ref> refs(List<Entry> entries) {
    return entries.stream().map(Entry::ref).toList();
  }

  /** The rule that picks parents in the round that is being left. */
  @FunctionalInterface
  public interface StrongParents {
    List<Entry> of(Dag dag, int round);
  }

  /** The rule that picks parents below that round, given what the strong ones reach. */
  @FunctionalInterface
  public interface WeakParents {
    List<Entry> of(Dag dag, int round, Cut reached);
  }
}
