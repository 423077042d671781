package dev.lockstep.reference.internal.protocol;

import dev.lockstep.reference.internal.construction.UnreliableUnstructured;
import dev.lockstep.reference.internal.dag.Cut;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.dag.Link;
import dev.lockstep.reference.internal.delivery.Delivery;
import dev.lockstep.reference.node.Committee;
import java.util.AbstractList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Hashgraph's order: by the median of the times at which the anchors' creators first had an event,
 * then by height, then by id.
 *
 * @param committee weighs the times
 * @param receipt when an anchor's creator first had an event
 * @param median picks one of those times
 */
public record ConsensusTime(Committee committee, Receipt receipt, Median median)
    implements Delivery.Order {

  /** A frame brings the events that all its unique famous witnesses have. */
  static Delivery delivery(Committee committee) {
    return new Delivery(
        ConsensusTime::unique,
        anchors -> anchors.stream().map(Entry::past).reduce(Cut::intersection).orElse(Cut.EMPTY),
        Link.OBSERVES,
        new ConsensusTime(
            committee, ConsensusTime::firstHad, sorted -> sorted.get(sorted.size() / 2)));
  }

  @Override
  public Comparator<Entry> of(List<Entry> anchors, List<Entry> batch) {
    Map<Entry, Integer> times = new HashMap<>();
    return Comparator.<Entry>comparingInt(e -> times.computeIfAbsent(e, key -> timeOf(anchors, e)))
        .thenComparingInt(Entry::height)
        .thenComparingInt(Entry::id);
  }

  /** The consensus time of an event that all the anchors have. */
  public int timeOf(List<Entry> anchors, Entry event) {
    List<Reading> readings =
        anchors.stream()
            .map(
                anchor ->
                    new Reading(receipt.time(anchor, event), committee.stake(anchor.creator())))
            .sorted(Comparator.comparingInt(Reading::time))
            .toList();
    return median.of(new ByStake(readings));
  }

  private record Reading(int time, int stake) {}

  /** Each time, once for each unit of its stake. */
  private static final class ByStake extends AbstractList<Integer> {
    private final List<Reading> readings;

    ByStake(List<Reading> readings) {
      this.readings = readings;
    }

    @Override
    public Integer get(int index) {
      int below = 0;
      for (Reading reading : readings) {
        below += reading.stake();
        if (index < below) {
          return reading.time();
        }
      }
      throw new IndexOutOfBoundsException(index);
    }

    @Override
    public int size() {
      return readings.stream().mapToInt(Reading::stake).sum();
    }
  }

  /** A creator with two famous witnesses in a frame has no say in it. */
  private static List<Entry> unique(List<Entry> famous) {
    return famous.stream()
        .filter(w -> famous.stream().filter(other -> other.creator() == w.creator()).count() == 1)
        .toList();
  }

  private static int firstHad(Entry anchor, Entry event) {
    Entry first = anchor;
    while (!first.parents().isEmpty() && UnreliableUnstructured.selfParent(first).observes(event)) {
      first = UnreliableUnstructured.selfParent(first);
    }
    return first.ref().stamp();
  }

  /** The rule that says when an anchor's creator first had an event. */
  @FunctionalInterface
  public interface Receipt {
    int time(Entry anchor, Entry event);
  }

  /**
   * The rule that picks one of some times, which are given in rising order, each as often as its
   * stake.
   */
  @FunctionalInterface
  public interface Median {
    int of(List<Integer> sorted);
  }
}
