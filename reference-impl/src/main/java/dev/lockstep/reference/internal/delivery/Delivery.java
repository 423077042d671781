package dev.lockstep.reference.internal.delivery;

import dev.lockstep.reference.internal.dag.Cut;
import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.dag.Link;
import dev.lockstep.reference.internal.store.Store;
import dev.lockstep.reference.node.Batch;
import java.util.Comparator;
import java.util.List;

/**
 * Anchors bring the part of their history that no batch has covered before.
 *
 * @param anchors which of the entries that the ordering chose are anchors
 * @param reach the history that they cover
 * @param keeps an entry is left out, for good, unless some anchor has this link to it
 * @param order how a batch is sorted
 */
public record Delivery(Anchors anchors, Reach reach, Link keeps, Order order) implements Sequencer {

  /** By round, creator and id. */
  public static final Comparator<Entry> BY_ROUND =
      Comparator.comparingInt(Entry::layer)
          .thenComparingInt(Entry::creator)
          .thenComparingInt(Entry::id);

  /** Brings all that any anchor has the link to, sorted by round. */
  public static Delivery byRound(Link keeps) {
    return new Delivery(chosen -> chosen, Cut::below, keeps, (anchors, batch) -> BY_ROUND);
  }

  @Override
  public void deliver(Store store, List<Entry> chosen) {
    Dag dag = store.dag();
    List<Entry> heads = anchors.among(chosen);
    Cut covered = reach.of(heads);
    List<Entry> batch = dag.between(store.sequenced(), covered);
    batch.removeIf(entry -> heads.stream().noneMatch(head -> keeps.holds(dag, head, entry)));
    batch.sort(order.of(heads, batch));
    store.setSequenced(store.sequenced().union(covered));
    store
        .delivered()
        .add(
            new Batch(
                heads.stream().map(Entry::ref).toList(),
                batch.stream().map(Entry::message).toList()));
  }

  /** The rule that picks the anchors among the entries that the ordering chose. */
  @FunctionalInterface
  public interface Anchors {
    List<Entry> among(List<Entry> chosen);
  }

  /** The rule that gives the history which some anchors cover. */
  @FunctionalInterface
  public interface Reach {
    Cut of(List<Entry> anchors);
  }

  /** The rule that sorts a batch. */
  @FunctionalInterface
  public interface Order {
    Comparator<Entry> of(List<Entry> anchors, List<Entry> batch);
  }
}
