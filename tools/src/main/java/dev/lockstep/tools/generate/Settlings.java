package dev.lockstep.tools.generate;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.Transition;
import dev.lockstep.tools.walk.Move;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lists every way in which internal actions can run to completion after an external step. */
final class Settlings {
  private final Model model;
  private final boolean anyOrder;
  private final long mostStates;
  private boolean metAnotherOrder;

  /** An internal step, with those before it. */
  private record Way(@Nullable Way before, Transition step) {}

  /** {@code anyOrder} is whether to try each enabled instance, and not only the first. */
  Settlings(Model model, boolean anyOrder, long mostStates) {
    this.model = model;
    this.anyOrder = anyOrder;
    this.mostStates = mostStates;
  }

  /** Whether two internal instances were ever found enabled at once. */
  boolean metAnotherOrder() {
    return metAnotherOrder;
  }

  /**
   * A move to each state of rest; or, if {@code stops} holds of a step on the way, only the move
   * that ends with that step.
   */
  List<Move> after(Transition external, Predicate<Transition> stops) {
    if (stops.test(external) || model.info().internalActions().isEmpty()) {
      return List.of(new Move(external, List.of()));
    }
    List<Move> moves = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    Queue<Way> open = new ArrayDeque<>(List.of(new Way(null, external)));
    while (!open.isEmpty() && seen.size() <= mostStates) {
      Way way = open.remove();
      List<Transition> next = model.internalSteps(way.step().after(), external, anyOrder);
      if (next.isEmpty()) {
        moves.add(move(way));
      }
      for (Transition step : next) {
        metAnotherOrder |= !step.instance().equals(next.get(0).instance());
        if (stops.test(step)) {
          return List.of(move(new Way(way, step)));
        } else if (seen.add(step.after().identity())) {
          open.add(new Way(way, step));
        }
      }
    }
    if (moves.isEmpty() || !open.isEmpty()) {
      // This names the action if the first way has no end.
      model.settle(external, null);
      throw new InputException(
          "%s: after %s, internal actions reach more than %d states: bound them, or raise --max-states"
              .formatted(model.info().spec(), external.action(), mostStates));
    }
    return moves;
  }

  private static Move move(Way last) {
    List<Transition> internal = new ArrayList<>();
    Way way = last;
    for (Way before = way.before(); before != null; before = way.before()) {
      internal.add(way.step());
      way = before;
    }
    Collections.reverse(internal);
    return new Move(way.step(), internal);
  }
}
