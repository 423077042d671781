package dev.lockstep.conformance.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * The calls on one fresh instance of a process. Each is the id of a vertex that arrives, or that a
 * whole node is asked to make; or a restart.
 */
record Order(int process, List<Integer> calls) {
  static final int RESTART = 0;

  Order with(List<Integer> others) {
    return new Order(process, others);
  }

  /** The nearest order that an orderer may be given: each vertex once, and after its parents. */
  Order causal(Dag dag) {
    List<Integer> fitted = new ArrayList<>();
    BitSet given = new BitSet(dag.size());
    for (int call : calls) {
      int place = dag.place(call);
      if (call == RESTART) {
        fitted.add(call);
      } else if (place >= 0 && !given.get(place)) {
        giveHistory(dag, place, given, fitted);
      }
    }
    return with(fitted);
  }

  private static void giveHistory(Dag dag, int place, BitSet given, List<Integer> calls) {
    BitSet past = dag.past(place);
    for (int p = given.nextClearBit(0); p <= place; p = given.nextClearBit(p + 1)) {
      if (past.get(p)) {
        given.set(p);
        calls.add(dag.get(p).id());
      }
    }
  }

  /**
   * The nearest order in which a whole node makes its vertices of the DAG again: what it would link
   * and did not, or what builds on its next vertex, waits until it has made that.
   */
  Order remaking(Dag dag) {
    List<Integer> own = dag.sentBy(process);
    int lastWanted =
        calls.stream()
            .mapToInt(dag::place)
            .filter(p -> p >= 0 && dag.get(p).sender() == process)
            .max()
            .orElse(-1);
    List<Integer> fitted = new ArrayList<>();
    BitSet given = new BitSet(dag.size());
    Deque<Integer> left = new ArrayDeque<>(calls);
    left.removeIf(call -> call != RESTART && dag.place(call) < 0);
    Deque<Integer> waiting = new ArrayDeque<>();
    int made = 0;
    while (!left.isEmpty()) {
      int call = left.pop();
      int place = dag.place(call);
      int next = made < own.size() ? own.get(made) : -1;
      if (call == RESTART) {
        fitted.add(call);

      } else if (next >= 0 && place >= next && dag.get(place).sender() == process) {
        giveHistory(dag, next, given, fitted);
        made++;
        if (place != next) {
          left.push(call);
        }
        while (!waiting.isEmpty()) {
          left.push(waiting.removeLast());
        }
      } else if (next < 0
          || (!dag.past(place).get(next) && (next > lastWanted || leavesAlone(dag, place, next)))) {
        given.set(place);
        fitted.add(call);
      } else {
        waiting.add(call);
      }
    }
    return with(fitted);
  }

  private static boolean leavesAlone(Dag dag, int place, int next) {
    return dag.form().hasEvents()
        || dag.past(next).get(place)
        || dag.get(place).round() >= dag.get(next).round();
  }
}
