package dev.lockstep.tools.generate;

import dev.lockstep.format.StateGraph;
import dev.lockstep.format.StateGraph.Edge;
import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.Instance;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.Obligations;
import dev.lockstep.tools.tlc.Transition;
import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Move;
import dev.lockstep.tools.walk.Walk;
import dev.lockstep.trace.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The whole state graph of a finite model, checked breadth first as it is found, up to the first
 * fault. States are told apart as TLC tells them, so under a VIEW or SYMMETRY a node stands for
 * several, and a walk has to be taken again to get real ones.
 */
final class Exploration {
  private final Model model;
  private final long mostStates;
  private final Settlings settlings;
  private final Map<Long, Integer> nodes = new HashMap<>();
  private final Queue<ModelState> frontier = new ArrayDeque<>();
  private final List<ModelState> starts = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();

  /** For each node after the initial ones, the edge by which it was found. */
  private final List<Edge> arrivals = new ArrayList<>();

  private long deadlocks;
  private boolean broken;
  private @Nullable Walk fault;

  /**
   * Checks every order of the internal actions, but gives the graph of the spec's own order, which
   * is the one that a system is held to.
   */
  static Exploration of(Model model, long mostStates) {
    Exploration all = new Exploration(model, mostStates, model.info().internalOrderMatters());
    return all.fault == null && all.settlings.metAnotherOrder()
        ? new Exploration(model, mostStates, false).withDeadlocks(all.deadlocks)
        : all;
  }

  private Exploration(Model model, long mostStates, boolean anyOrder) {
    this.model = model;
    this.mostStates = mostStates;
    this.settlings = new Settlings(model, anyOrder, mostStates);
    for (ModelState state : model.initialStates()) {
      if (isBroken(() -> model.violated(state))) {
        fault = new Walk(state, List.of(), Ending.BROKEN);
        return;
      } else if (discover(state) == starts.size()) {
        starts.add(state);
        requireRoom();
      }
    }
    for (int node = 0; fault == null && !frontier.isEmpty(); node++) {
      try {
        expand(node, frontier.remove());
      } catch (InputException e) {
        fault = walkTo(node, List.of(), Ending.BROKEN, e);
      }
      requireRoom();
    }
  }

  private Exploration withDeadlocks(long count) {
    deadlocks = count;
    return this;
  }

  /** A shortest way to a violation, or to a step that TLC cannot evaluate. */
  @Nullable Walk fault() {
    return fault;
  }

  /** The states without a successor, if the configuration does not say what to make of them. */
  long deadlocks() {
    return deadlocks;
  }

  /** Only the shape: the states in it are blank. */
  StateGraph graph() {
    List<Integer> initial = IntStream.range(0, starts.size()).boxed().toList();
    return new StateGraph(Collections.nCopies(nodes.size(), State.EMPTY), initial, edges);
  }

  private void expand(int node, ModelState state) {
    Set<Edge> found = new LinkedHashSet<>();
    for (String action : model.info().externalActions()) {
      for (Instance instance : model.instances(state, action)) {
        for (Transition step : model.outcomes(instance)) {
          for (Move move : settlings.after(step, each -> isBroken(() -> model.violated(each)))) {
            if (broken) {
              fault = walkTo(node, List.of(move), Ending.BROKEN, null);
              return;
            }
            int known = nodes.size();
            Edge edge = new Edge(node, discover(move.after()), action, instance.arguments());
            found.add(edge);
            if (nodes.size() > known) {
              arrivals.add(edge);
            }
          }
        }
      }
    }
    edges.addAll(found);
    Obligations.Deadlock rule = model.info().obligations().deadlock();
    if (found.isEmpty() && rule != Obligations.Deadlock.ALLOWED && model.isDeadlocked(state)) {
      deadlocks++;
      if (rule == Obligations.Deadlock.FORBIDDEN) {
        fault = walkTo(node, List.of(), Ending.STUCK, null);
      }
    }
  }

  /** Recording the walk tells which invariant it is, or why one cannot be evaluated. */
  private boolean isBroken(Supplier<Optional<String>> violated) {
    try {
      broken = violated.get().isPresent();
    } catch (InputException e) {
      broken = true;
    }
    return broken;
  }

  private int discover(ModelState state) {
    Integer known = nodes.putIfAbsent(state.fingerprint(), nodes.size());
    if (known != null) {
      return known;
    }
    frontier.add(state);
    return nodes.size() - 1;
  }

  private void requireRoom() {
    if (fault == null && nodes.size() > mostStates) {
      throw new InputException(
          "%s has more than %d states, and cover needs them all:"
                  .formatted(model.info().spec(), mostStates)
              + " bound the model with a CONSTRAINT, or raise --max-states");
    }
  }

  private Walk walkTo(int node, List<Move> then, Ending ending, @Nullable InputException error) {
    List<Edge> way = new ArrayList<>();
    int at = node;
    while (at >= starts.size()) {
      Edge arrival = arrivals.get(at - starts.size());
      way.add(arrival);
      at = arrival.from();
    }
    Collections.reverse(way);
    List<Move> moves = new ArrayList<>(take(new StateGraph.Walk(at, way)).moves());
    moves.addAll(then);
    return new Walk(starts.get(at), moves, ending, error);
  }

  Walk take(StateGraph.Walk walk) {
    ModelState state = starts.get(walk.start());
    List<Move> moves = new ArrayList<>();
    for (Edge edge : walk.edges()) {
      Move move = take(state, edge);
      moves.add(move);
      state = move.after();
    }
    return new Walk(starts.get(walk.start()), moves, Ending.DEPTH);
  }

  private Move take(ModelState state, Edge edge) {
    List<Instance> instances = new ArrayList<>(model.instances(state, edge.action()));
    instances.sort(
        Comparator.comparing(instance -> !instance.arguments().equals(edge.arguments())));
    for (Instance instance : instances) {
      for (Transition step : model.outcomes(instance)) {
        for (Move move : settlings.after(step, each -> false)) {
          if (nodes.getOrDefault(move.after().fingerprint(), -1) == edge.to()) {
            return move;
          }
        }
      }
    }
    throw new InputException(
        model.info().spec()
            + " has no fixed state graph: "
            + edge.action()
            + " does not lead to the same state twice. It may be random, or its VIEW or SYMMETRY"
            + " may merge states that behave differently");
  }
}
