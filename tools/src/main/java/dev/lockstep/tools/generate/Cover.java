package dev.lockstep.tools.generate;

import dev.lockstep.format.StateGraph;
import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.Obligations;
import dev.lockstep.tools.tlc.Transition;
import dev.lockstep.tools.validate.Recovery;
import dev.lockstep.tools.validate.Verdict;
import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Move;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.tools.walk.Walk;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Few traces that together take every edge of a state graph. */
public final class Cover {
  private final StateGraph graph;
  private final String stem;
  private final BiFunction<String, StateGraph.Walk, Recording> recorder;
  private final @Nullable Recording fault;
  private final long deadlocks;

  private Cover(
      StateGraph graph,
      String stem,
      BiFunction<String, StateGraph.Walk, Recording> recorder,
      @Nullable Recording fault,
      long deadlocks) {
    this.graph = graph;
    this.stem = stem;
    this.recorder = recorder;
    this.fault = fault;
    this.deadlocks = deadlocks;
  }

  /** Explores a model, which must stay open until the traces are written. */
  public static Cover of(Model model, long mostStates) {
    Exploration exploration = Exploration.of(model, mostStates);
    String stem = model.info().spec();
    Walk way = exploration.fault();
    Recording fault = way == null ? null : record(model, way, name(stem, 0));
    if (fault != null && fault.ending() != Ending.BROKEN) {
      throw new InputException(
          stem + " has no fixed state graph: a step broke an invariant or property only once");
    }
    return new Cover(
        exploration.graph(),
        stem,
        (name, path) -> record(model, exploration.take(path), name),
        fault,
        exploration.deadlocks());
  }

  /** Covers a graph that TLC dumped, as it is. */
  public static Cover of(StateGraph graph, String stem) {
    Header header = marked(Header.of("", State.EMPTY));
    return new Cover(
        graph, stem, (name, path) -> unchecked(graph.trace(name, header, path)), null, 0);
  }

  /** Covers a graph that TLC dumped, with each walk taken again, and checked, in its model. */
  public static Cover of(StateGraph graph, Model model) {
    Header header = Header.of("", State.EMPTY);
    return new Cover(
        graph,
        model.info().spec(),
        (name, path) -> record(model, retake(model, graph.trace(name, header, path)), name),
        null,
        0);
  }

  private static Walk retake(Model model, Trace trace) {
    Verdict.Accepted behaviour = Recovery.behaviour(model, trace, trace.header());
    List<Move> moves = new ArrayList<>();
    for (Transition step : behaviour.path()) {
      if (moves.isEmpty() || !model.info().internalActions().contains(step.action())) {
        moves.add(new Move(step, new ArrayList<>()));
      } else {
        moves.get(moves.size() - 1).internal().add(step);
      }
    }
    Walk walk = new Walk(behaviour.initial(), moves, Ending.DEPTH);
    boolean deadlock =
        model.info().obligations().deadlock() == Obligations.Deadlock.FORBIDDEN
            && model.isDeadlocked(walk.last());
    return deadlock ? new Walk(walk.initial(), moves, Ending.STUCK) : walk;
  }

  private static Recording record(Model model, Walk walk, String name) {
    return Recording.of(model, walk, name, marked(model.info().header(walk.initial())));
  }

  private static String name(String stem, int index) {
    return String.format(Locale.ROOT, "%s-cover-%04d", stem, index);
  }

  private static Header marked(Header header) {
    return header.withMeta("strategy", "cover");
  }

  private static Recording unchecked(Trace trace) {
    return new Recording(trace, trace.steps().size(), Set.of(), Ending.DEPTH, null, null);
  }

  /** Null if a fault ended the exploration. */
  public @Nullable StateGraph graph() {
    return fault == null ? graph : null;
  }

  /** The states without a successor, if the configuration does not say what to make of them. */
  public long deadlocks() {
    return deadlocks;
  }

  /**
   * Writes the traces whose index is chosen, and gives the number that there are in all. A fault
   * that is known beforehand is written instead, whichever are chosen.
   */
  public int write(LongPredicate chosen, Output output) {
    List<StateGraph.Walk> all = fault == null ? graph.cover() : List.of();
    Recording first = fault != null ? fault : brokenStart(all);
    if (first != null) {
      output.accept(0, first);
      return 1;
    }
    List<StateGraph.Walk> walks = all.stream().filter(walk -> !walk.edges().isEmpty()).toList();
    long position = 0;
    for (int i = 0; i < walks.size() && output.broken() == null; i++) {
      if (chosen.test(i)) {
        output.accept(position++, recorder.apply(name(stem, i), walks.get(i)));
      }
    }
    return walks.size();
  }

  /** An initial state that no edge leaves gets no trace, unless it breaks something. */
  private @Nullable Recording brokenStart(List<StateGraph.Walk> walks) {
    return walks.stream()
        .filter(walk -> walk.edges().isEmpty())
        .map(walk -> recorder.apply(name(stem, 0), walk))
        .filter(recording -> recording.ending() == Ending.BROKEN)
        .findFirst()
        .orElse(null);
  }
}
