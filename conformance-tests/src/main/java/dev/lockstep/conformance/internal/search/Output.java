package dev.lockstep.conformance.internal.search;

import dev.lockstep.node.Batch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The calls on one instance so far, and what it has delivered. */
record Output(
    int process,
    List<Integer> calls,
    List<Integer> sequence,
    List<Delivery> deliveries,
    BitSet delivered,
    BitSet covered) {
  /**
   * The batches of one call.
   *
   * @param end the length of the sequence after them
   */
  record Delivery(int call, List<Batch> batches, int end) {
    /** One for each batch that has any. A flat sequence is taken to end in its anchor. */
    List<Integer> anchors() {
      return batches.stream()
          .flatMap(
              b ->
                  b.anchors().isEmpty()
                      ? b.vertices().stream().skip(Math.max(0, b.vertices().size() - 1))
                      : Stream.of(Collections.min(b.anchors())))
          .toList();
    }
  }

  Output(int process) {
    this(
        process,
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new BitSet(),
        new BitSet());
  }

  Order order() {
    return new Order(process, List.copyOf(calls));
  }

  /** As it was when it had just delivered so many vertices. */
  Output upTo(int length) {
    int last = 0;
    while (deliveries.get(last).end() < length) {
      last++;
    }
    Delivery delivery = deliveries.get(last);
    return new Output(
        process,
        calls.subList(0, delivery.call() + 1),
        sequence.subList(0, delivery.end()),
        deliveries.subList(0, last + 1),
        delivered,
        covered);
  }
}
