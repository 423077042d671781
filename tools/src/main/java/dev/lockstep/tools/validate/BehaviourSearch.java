package dev.lockstep.tools.validate;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.Transition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/**
 * Looks for a behaviour that fits the log. It always goes on from the furthest entry reached, with
 * the fewest steps filled in, and turns back only when that leads nowhere. So a log that fits costs
 * about one pass, and one that does not is rejected only once every way has been tried.
 */
final class BehaviourSearch {
  private static final int MOST_WITNESSES = 64;

  private enum Work {
    /** Take the entry. */
    TAKE,
    /** The entry was taken but its observation does not hold yet: fill in a step after it. */
    SKIP_AFTER,
    /**
     * The entry was taken: let internal actions run to completion in another way than the first.
     */
    SETTLE,
    /** Fill in a step before the entry. */
    SKIP_BEFORE
  }

  /** {@code agreed} is the last state that an observation was found to hold in. */
  private record Task(
      int index, int skipped, Work work, long serial, Node node, ModelState agreed) {}

  private final Moves moves;
  private final long budget;
  private final Queue<Task> tasks =
      new PriorityQueue<>(
          Comparator.comparingInt((Task task) -> -task.index())
              .thenComparingInt(Task::skipped)
              .thenComparing(Task::work)
              .thenComparingLong(Task::serial));
  private final Map<Integer, Seen> seen = new HashMap<>();
  private final List<Node> witnesses = new ArrayList<>();
  private long serial;
  private long detours;
  private int furthest;

  BehaviourSearch(Moves moves, long budget) {
    this.moves = moves;
    this.budget = budget;
  }

  /** The end of a behaviour that fits, if there is one. */
  Optional<Node> run(List<ModelState> starts) {
    starts.forEach(state -> push(0, 0, Work.TAKE, Node.at(state), state));
    for (Task task = tasks.poll(); task != null; task = tasks.poll()) {
      if (task.index() == moves.entries().size()) {
        return Optional.of(task.node());
      } else if (task.work() == Work.SKIP_BEFORE) {
        for (Node next : moves.skip(task.index(), task.node())) {
          push(task.index(), task.skipped() + 1, Work.TAKE, next, task.agreed());
        }
      } else if (isNew(task)) {
        step(task);
      }
    }
    return Optional.empty();
  }

  /** The index of the first entry that no behaviour matches. */
  int furthest() {
    return furthest;
  }

  /** Some of the nodes from which that entry was tried, the most direct first. */
  List<Node> witnesses() {
    return witnesses;
  }

  private void step(Task task) {
    int index = task.index();
    if (task.work() == Work.SKIP_AFTER) {
      moves.skip(index, task.node()).forEach(next -> compare(task, next, task.skipped() + 1));
      return;
    } else if (task.work() == Work.SETTLE) {
      settleOtherwise(task);
      return;
    }
    if (index > furthest) {
      furthest = index;
      witnesses.clear();
      detours = 0;
    }
    if (index == furthest && witnesses.size() < MOST_WITNESSES) {
      witnesses.add(task.node());
    }
    for (Node next : moves.take(index, task.node())) {
      boolean settles = moves.settlesBeforeLooking(index, task.node(), next);
      compare(task, settles ? settle(task, next) : next, task.skipped());
    }
    if (moves.maySkipBefore(index)) {
      push(index, task.skipped(), Work.SKIP_BEFORE, task.node(), task.agreed());
    }
  }

  private void compare(Task task, Node node, int skipped) {
    int index = task.index();
    Observation observation = moves.entries().get(index).observation();
    if (observation.differences(node.state(), task.agreed(), false).isEmpty()) {
      Node next = moves.settlesAfterLooking(index) ? settle(task, node) : node;
      push(index + 1, 0, Work.TAKE, next, node.state());
    }
    if (moves.maySkipAfter(index)) {
      push(index, skipped, Work.SKIP_AFTER, node, task.agreed());
    }
  }

  /** Settles in the first way, and keeps the others, if there are any, for when that fails. */
  private Node settle(Task task, Node node) {
    boolean[] otherWays = {false};
    Node first = moves.settle(task.index(), node, () -> otherWays[0] = true);
    if (otherWays[0]) {
      ModelState agreed = moves.settlesAfterLooking(task.index()) ? node.state() : task.agreed();
      push(task.index(), task.skipped(), Work.SETTLE, node, agreed);
    }
    return first;
  }

  private void settleOtherwise(Task task) {
    int index = task.index();
    List<Node> next = moves.settleOneStep(index, task.node());
    next.forEach(node -> push(index, task.skipped(), Work.SETTLE, node, task.agreed()));
    if (next.isEmpty() && moves.settlesAfterLooking(index)) {
      push(index + 1, 0, Work.TAKE, task.node(), task.agreed());
    } else if (next.isEmpty()) {
      compare(task, task.node(), task.skipped());
    }
  }

  private void push(int index, int skipped, Work work, Node node, ModelState agreed) {
    tasks.add(new Task(index, skipped, work, serial++, node, agreed));
  }

  private boolean isNew(Task task) {
    int place = Work.values().length * task.index() + task.work().ordinal();
    Seen here = seen.putIfAbsent(place, new Seen(task.node(), new HashSet<>(0)));
    if (here == null) {
      return true;
    } else if (here.identities().isEmpty()) {
      here.identities().add(identity(here.first()));
    }
    boolean fresh = here.identities().add(identity(task.node()));
    if (fresh && ++detours > budget) {
      Entry entry = moves.entries().get(furthest);
      throw new InputException(
          "%s: no verdict: step %d, %s, is still unmatched after %d other states were tried."
                  .formatted(entry.position(), entry.number(), entry.step().call(), budget)
              + " Log more arguments or variables, or raise --max-states");
    }
    return fresh;
  }

  /** What may follow a settled search's node also depends on whose internal steps are due. */
  private long identity(Node node) {
    Transition cause = node.cause();
    long state = node.state().identity();
    return moves.settled() && cause != null
        ? state + cause.instance().arguments().values().stream().findFirst().hashCode()
        : state;
  }

  /** A fingerprint takes time linear in the state, so the first visitor gets one only if needed. */
  private record Seen(Node first, Set<Long> identities) {}
}
