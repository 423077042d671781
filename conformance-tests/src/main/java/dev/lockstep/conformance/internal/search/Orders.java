package dev.lockstep.conformance.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Draws the orders in which one DAG arrives. Every prefix of an order is a view of the DAG. */
final class Orders {
  private final Dag dag;
  private final boolean wholeNodes;
  private final Random random;

  Orders(Dag dag, boolean wholeNodes, Random random) {
    this.dag = dag;
    this.wholeNodes = wholeNodes;
    this.random = random;
  }

  /** The first is prompt, the second differs from an earlier one just where that delivered. */
  Order draw(int number, int process, List<Output> earlier) {
    int passedOver = passedOver(earlier);
    if (passedOver >= 0 && random.nextInt(3) > 0) {
      return fitted(process, late(List.of(), passedOver));
    }
    List<Integer> wishes =
        switch (number < 2 && !wholeNodes ? number : random.nextInt(8)) {
          case 0 -> ids(place -> true);
          case 1, 2 -> shortOfDelivery(earlier);
          case 3 -> late(List.of(), random.nextInt(dag.size()));
          case 4 -> heldBack(Draft::creator);
          case 5 -> heldBack(Draft::round);
          case 6 -> following(1 + random.nextInt(dag.setting().size()));
          default -> jumbled();
        };
    return fitted(process, wishes);
  }

  /**
   * A vertex that an output has left out although it has delivered what builds on it, or -1.
   * Whether it had come by then may have decided that.
   */
  private int passedOver(List<Output> earlier) {
    if (earlier.isEmpty()) {
      return -1;
    }
    Output output = earlier.get(random.nextInt(earlier.size()));
    int[] left =
        output.covered().stream()
            .filter(place -> !output.delivered().get(place))
            .limit(3)
            .toArray();
    return left.length == 0 ? -1 : left[random.nextInt(left.length)];
  }

  /** With one vertex as late as it can come. */
  Order holding(int process, int id) {
    return fitted(process, dag.place(id) < 0 ? jumbled() : late(List.of(), dag.place(id)));
  }

  private Order fitted(int process, List<Integer> wishes) {
    Order order = new Order(process, wishes).causal(dag);
    return withRestarts(wholeNodes ? disturbed(cut(order).remaking(dag)) : order);
  }

  private List<Integer> ids(IntPredicate wanted) {
    List<Integer> ids = new ArrayList<>(dag.size());
    for (int place = 0; place < dag.size(); place++) {
      if (wanted.test(place)) {
        ids.add(dag.get(place).id());
      }
    }
    return ids;
  }

  private List<Integer> thenTheRest(List<Integer> first) {
    first.addAll(ids(place -> true));
    return first;
  }

  private List<Integer> shortOfDelivery(List<Output> earlier) {
    Output output = earlier.isEmpty() ? null : earlier.get(random.nextInt(earlier.size()));
    if (output == null || output.deliveries().isEmpty()) {
      return jumbled();
    }
    int call = output.deliveries().get(random.nextInt(output.deliveries().size())).call();
    int trigger = dag.place(output.calls().get(call));
    return trigger < 0 ? jumbled() : late(output.calls().subList(0, call), trigger);
  }

  /** One vertex comes after all that does not build on it. */
  private List<Integer> late(List<Integer> start, int held) {
    List<Integer> ids = new ArrayList<>(start);
    ids.removeIf(call -> call == Order.RESTART);
    ids.addAll(ids(place -> !dag.past(place).get(held)));
    ids.addAll(
        random.nextBoolean()
            ? List.of()
            : following(dag.get(held).creator() % dag.setting().size() + 1));
    return thenTheRest(ids);
  }

  /** The vertices of one creator or round come only when another needs them. */
  private List<Integer> heldBack(Function<Draft, Integer> key) {
    Integer held = key.apply(dag.get(random.nextInt(dag.size())));
    return thenTheRest(ids(place -> !key.apply(dag.get(place)).equals(held)));
  }

  /** Nothing comes until a vertex of this process needs it. */
  private List<Integer> following(int process) {
    return thenTheRest(ids(place -> dag.get(place).sender() == process));
  }

  private List<Integer> jumbled() {
    double spread = dag.setting().size() * Cast.oneOf(random, 1, 2, 4);
    double[] keys = new double[dag.size()];
    Arrays.setAll(keys, place -> place + spread * random.nextDouble());
    return new ArrayList<>(
        IntStream.range(0, keys.length)
            .boxed()
            .sorted(Comparator.comparingDouble(place -> keys[place]))
            .map(place -> dag.get(place).id())
            .toList());
  }

  /** A node that stops making vertices may be given all that it would have linked. */
  private Order cut(Order order) {
    int end = random.nextBoolean() ? dag.size() : random.nextInt(dag.size());
    List<Integer> calls = new ArrayList<>(order.calls());
    calls.removeIf(id -> dag.place(id) > end && dag.get(dag.place(id)).sender() == order.process());
    return order.with(calls);
  }

  /** Whole nodes also get vertices ahead of their parents, and again. */
  private Order disturbed(Order order) {
    List<Integer> calls = new ArrayList<>(order.calls());
    IntPredicate isOwn = i -> dag.get(dag.place(calls.get(i))).sender() == order.process();
    if (random.nextBoolean()) {
      int from = 0;
      for (int i = 0; i <= calls.size(); i++) {
        if (i == calls.size() || isOwn.test(i)) {
          Collections.shuffle(calls.subList(from, i), random);
          from = i + 1;
        }
      }
    }
    for (int again = random.nextInt(-3, 4); again > 0 && !calls.isEmpty(); again--) {
      int first = random.nextInt(calls.size());
      calls.add(random.nextInt(first, calls.size()) + 1, calls.get(first));
    }
    return order.with(calls);
  }

  private Order withRestarts(Order order) {
    List<Integer> calls = new ArrayList<>(order.calls());
    for (int restarts = random.nextInt(-4, 4); restarts > 0; restarts--) {
      calls.add(random.nextInt(calls.size() + 1), Order.RESTART);
    }
    return order.with(calls);
  }
}
