package dev.lockstep.reference.internal.ordering;

import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.store.Store;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The head of a round is the first candidate that is decided yes, after all before it are decided
 * no. Nothing is kept between calls: the DAG and the number of batches say it all.
 *
 * @param candidates lines up the vertices of a round
 * @param verdicts decides on one
 */
public record HeadElection(Candidates candidates, Verdicts verdicts) implements Ordering {

  /** All of the round, forks included, in this order. */
  public static Candidates by(Comparator<Entry> order) {
    return (dag, round) -> dag.layer(round).stream().sorted(order).toList();
  }

  @Override
  public Run start(Store store, int self) {
    return added -> {
      List<List<Entry>> heads = new ArrayList<>();
      while (true) {
        Optional<Entry> head = headOf(store.dag(), store.delivered().size() + heads.size());
        if (head.isEmpty()) {
          return heads;
        }
        heads.add(List.of(head.get()));
      }
    };
  }

  private Optional<Entry> headOf(Dag dag, int round) {
    for (Entry candidate : candidates.of(dag, round)) {
      Optional<Boolean> verdict = verdicts.on(dag, candidate);
      if (verdict.orElse(true)) {
        return verdict.map(yes -> candidate);
      }
    }
    return Optional.empty();
  }

  /** The rule that says which vertices stand for head of a round, and in which order. */
  @FunctionalInterface
  public interface Candidates {
    List<Entry> of(Dag dag, int round);
  }

  /** The rule that decides for or against a candidate, or not yet. */
  @FunctionalInterface
  public interface Verdicts {
    Optional<Boolean> on(Dag dag, Entry candidate);
  }
}
