package dev.lockstep.format;

import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The states of a finite model and the steps between them. States are referred to by index. */
public record StateGraph(List<State> states, List<Integer> initial, List<Edge> edges) {
  /** A step between two states; its action may be {@link Step#UNNAMED}. */
  public record Edge(int from, int to, String action, Map<String, Value> arguments) {}

  /** A walk from an initial state. */
  public record Walk(int start, List<Edge> edges) {}

  public StateGraph {
    states = List.copyOf(states);
    initial = List.copyOf(initial);
    edges = List.copyOf(edges);
  }

  /** Few walks that together start at every initial state and take every reachable edge. */
  public List<Walk> cover() {
    return new EdgeCover(this).walks();
  }

  /** A walk as a trace, under the given header with the walk's initial state. */
  public Trace trace(String name, Header header, Walk walk) {
    List<Step> steps = new ArrayList<>();
    for (Edge edge : walk.edges()) {
      State from = states.get(edge.from());
      steps.add(new Step(edge.action(), edge.arguments(), from.changesTo(states.get(edge.to()))));
    }
    return new Trace(name, header.withInitial(states.get(walk.start())), steps);
  }
}
