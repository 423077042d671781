package dev.lockstep.tools.oracle;

import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.Value;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The states and edges that a search found. */
record Graph(Set<State> initial, Set<Edge> edges) {
  /** The action is empty where it is not compared, and the argument is null where there is none. */
  record Edge(State from, String action, @Nullable Value argument, State to) {}

  Graph() {
    this(new LinkedHashSet<>(), new LinkedHashSet<>());
  }

  Set<State> states() {
    Set<State> states = new LinkedHashSet<>(initial);
    edges.forEach(edge -> states.add(edge.to()));
    return states;
  }

  void add(Trace trace) {
    List<State> states = trace.states();
    initial.add(states.get(0));
    for (int i = 0; i < trace.steps().size(); i++) {
      Step step = trace.steps().get(i);
      edges.add(
          new Edge(states.get(i), step.action(), step.arguments().get("i"), states.get(i + 1)));
    }
  }

  /** Keeps only these names, since TLC and traces name a step after different inner definitions. */
  Set<Edge> edgesNaming(Set<String> actions) {
    return edges.stream()
        .map(it -> actions.contains(it.action()) ? it : new Edge(it.from(), "", null, it.to()))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
