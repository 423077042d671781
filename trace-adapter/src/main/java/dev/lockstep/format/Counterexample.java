package dev.lockstep.format;

import dev.lockstep.io.InputException;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Puts together the trace in a {@code -dumpTrace} file, whose states and edges are unordered. */
final class Counterexample {
  private final TreeMap<Long, State> states = new TreeMap<>();
  private final Map<Long, Step> labels = new HashMap<>();
  private final List<Value> ends = new ArrayList<>();
  private long loopFrom;
  private long loop;

  /** Takes a pair of a number and a state. */
  void addState(Value pair) {
    if (states.put(number(pair), new State(Records.fields(part(pair, 2)))) != null) {
      throw new InputException("state " + number(pair) + " is given twice");
    }
  }

  /** Takes a triple of a numbered state, an action and a numbered state. */
  void addEdge(Value triple) {
    long to = number(part(triple, 3));
    long from = number(part(triple, 1));
    ends.add(part(triple, 1));
    ends.add(part(triple, 3));
    if (to <= from ? loop != 0 : labels.containsKey(to)) {
      throw new InputException("the edge from state " + from + " is one too many for a trace");
    } else if (to <= from) {
      loopFrom = from;
      loop = to;
      return;
    } else if (to != from + 1) {
      throw new InputException("an edge skips from state " + from + " to state " + to);
    }
    Value action = part(triple, 2);
    Map<String, Value> context = Records.fields(Records.optional(action, "context"));
    Map<String, Value> arguments = new LinkedHashMap<>();
    for (String parameter : Records.names(Records.optional(action, "parameters"))) {
      if (context.containsKey(parameter)) {
        arguments.put(parameter, context.get(parameter));
      }
    }
    labels.put(to, Labels.named(action.field("name").asString(), arguments));
  }

  Trace toTrace(String name, boolean lossy) {
    if (states.isEmpty()) {
      throw new NoTraceException(name + ": this counterexample holds no trace");
    }
    State state = states.firstEntry().getValue();
    Header header = Header.of("", state).withLossy(lossy);
    List<Step> steps = new ArrayList<>();
    for (long number = 1; number <= states.size(); number++) {
      State next = states.get(number);
      if (next == null || !next.variables().keySet().equals(state.variables().keySet())) {
        throw new InputException(name + ": state " + number + " is missing, or lacks a variable");
      } else if (number > 1) {
        steps.add(
            FrameReader.labelled(labels.getOrDefault(number, Labels.NONE), state.changesTo(next)));
      }
      state = next;
    }
    requireEdgesToFit(name);
    boolean lasso = states.containsKey(loop);
    return new Trace(
        name, lasso ? header.withMeta(TraceFiles.LOOP, Long.toString(loop - 1)) : header, steps);
  }

  /** An edge repeats the two states that it joins. */
  private void requireEdgesToFit(String name) {
    for (Value end : ends) {
      State listed = states.get(number(end));
      if (listed == null || !listed.variables().equals(Records.fields(part(end, 2)))) {
        throw new InputException(
            name + ": an edge has a state " + number(end) + " that is not the one in \"state\"");
      }
    }
    if (loop != 0 && loopFrom != states.size()) {
      throw new InputException(
          name + ": the loop starts at state " + loopFrom + ", which is not the last");
    }
  }

  private static long number(Value pair) {
    return part(pair, 1).asLong();
  }

  private static Value part(Value tuple, int index) {
    return tuple.asFunction().apply(Value.of(index));
  }
}
