package dev.lockstep.tools.generate;

import dev.lockstep.format.StateGraph;
import dev.lockstep.format.StateGraph.Edge;
import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.Instance;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelState;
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
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The whole state graph of a finite model. States are told apart as TLC tells them, so under a VIEW
 * or SYMMETRY a node stands for several, and a walk has to be taken again to get real ones.
 */
final class Exploration {
  private final Model model;
  private final long mostStates;
  private final Map<Long, Integer> nodes = new HashMap<>();
  private final Queue<ModelState> frontier = new ArrayDeque<>();
  private final List<ModelState> starts;
  private final List<Edge> edges = new ArrayList<>();

  Exploration(Model model, long mostStates) {
    this.model = model;
    this.mostStates = mostStates;
    model.initialStates().forEach(this::discover);
    starts = List.copyOf(frontier);
    for (int node = 0; !frontier.isEmpty(); node++) {
      expand(node, frontier.remove());
    }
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
          int target = discover(Move.settle(model, step).after());
          found.add(new Edge(node, target, action, instance.arguments()));
        }
      }
    }
    edges.addAll(found);
  }

  private int discover(ModelState state) {
    Integer known = nodes.putIfAbsent(state.fingerprint(), nodes.size());
    if (known != null) {
      return known;
    } else if (nodes.size() > mostStates) {
      throw new InputException(
          "%s has more than %d states, and cover needs them all:"
                  .formatted(model.info().spec(), mostStates)
              + " bound the model with a CONSTRAINT, or raise --max-states");
    }
    frontier.add(state);
    return nodes.size() - 1;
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
        Move move = Move.settle(model, step);
        if (nodes.getOrDefault(move.after().fingerprint(), -1) == edge.to()) {
          return move;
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
