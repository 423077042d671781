package dev.lockstep.tools.generate;

import dev.lockstep.format.StateGraph;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.tools.walk.Walk;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Trace;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.LongPredicate;
import java.util.function.UnaryOperator;

/** Few traces that together take every edge of a state graph. */
public final class Cover {
  private final StateGraph graph;
  private final String stem;
  private final BiFunction<String, StateGraph.Walk, Recording> recorder;

  private Cover(
      StateGraph graph, String stem, BiFunction<String, StateGraph.Walk, Recording> recorder) {
    this.graph = graph;
    this.stem = stem;
    this.recorder = recorder;
  }

  /** Explores a model, which must stay open until the traces are written. */
  public static Cover of(Model model, long mostStates) {
    Exploration exploration = new Exploration(model, mostStates);
    return new Cover(
        exploration.graph(),
        model.info().spec(),
        (name, path) -> {
          Walk walk = exploration.take(path);
          return Recording.of(model, walk, name, marked(model.info().header(walk.initial())));
        });
  }

  /**
   * Covers a graph that TLC dumped.
   *
   * @param completion fills in what the dump leaves out
   */
  public static Cover of(StateGraph graph, String stem, UnaryOperator<Trace> completion) {
    Header header = marked(Header.of("", State.EMPTY));
    return new Cover(
        graph, stem, (name, path) -> recorded(completion.apply(graph.trace(name, header, path))));
  }

  private static Header marked(Header header) {
    return header.withMeta("strategy", "cover");
  }

  private static Recording recorded(Trace trace) {
    Set<String> situations = new LinkedHashSet<>();
    trace.steps().forEach(step -> situations.addAll(step.situations()));
    long steps = trace.steps().stream().filter(step -> !trace.header().isInternal(step)).count();
    return new Recording(trace, (int) steps, situations, Ending.DEPTH, null, null);
  }

  public StateGraph graph() {
    return graph;
  }

  /** Writes the traces whose index is chosen, and gives the number that there are in all. */
  public int write(LongPredicate chosen, Output output) {
    List<StateGraph.Walk> walks =
        graph.cover().stream().filter(walk -> !walk.edges().isEmpty()).toList();
    long position = 0;
    for (int i = 0; i < walks.size() && output.broken() == null; i++) {
      if (chosen.test(i)) {
        String name = String.format(Locale.ROOT, "%s-cover-%04d", stem, i);
        output.accept(position++, recorder.apply(name, walks.get(i)));
      }
    }
    return walks.size();
  }
}
