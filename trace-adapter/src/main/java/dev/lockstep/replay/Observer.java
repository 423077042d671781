package dev.lockstep.replay;

import dev.lockstep.io.InputException;
import dev.lockstep.trace.Change;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Compares what an adapter shows with the spec's state, and remembers what it left out. */
final class Observer {
  private final Header header;
  private final Set<String> unobserved = new TreeSet<>();
  private boolean comparedAnything;

  Observer(Header header) {
    this.header = header;
  }

  List<Difference> compare(State state, @Nullable Map<String, ?> shown, @Nullable FoldedStep step) {
    if (shown == null || shown.isEmpty()) {
      throw new InputException("the adapter shows no variable, so nothing would be checked");
    }
    List<Difference> differences = new ArrayList<>();
    if (header.partial() && step != null) {
      compareObservations(step, shown, differences);
    } else {
      compareState(state, shown, differences);
    }
    // The adapter's map may iterate differently on every run.
    differences.sort(Comparator.comparing(Difference::variable));
    return differences;
  }

  private void compareState(State state, Map<String, ?> shown, List<Difference> differences) {
    for (Map.Entry<String, ?> entry : shown.entrySet()) {
      String variable = entry.getKey();
      Value expected = state.variables().get(variable);
      if (expected != null) {
        compare(variable, List.of(), expected, convert(variable, entry.getValue()), differences);
      } else if (!header.partial()) {
        throw new InputException(
            "the adapter shows %s, but the trace's variables are %s"
                .formatted(variable, state.variables().keySet()));
      }
    }
    for (String variable : state.variables().keySet()) {
      if (!shown.containsKey(variable)) {
        unobserved.add(variable);
      }
    }
  }

  /**
   * In a partial log, only what the last of the folded steps gives is known of the settled state.
   */
  private void compareObservations(
      FoldedStep step, Map<String, ?> shown, List<Difference> differences) {
    List<Step> internal = step.internal();
    Step last = internal.isEmpty() ? step.external() : internal.get(internal.size() - 1);
    for (Change seen : last.changes()) {
      if (seen.kind() != Change.Kind.PUT || !shown.containsKey(seen.variable())) {
        unobserved.add(seen.variable());
        continue;
      }
      Value actual = convert(seen.variable(), shown.get(seen.variable()));
      for (Value key : seen.path()) {
        actual = actual instanceof TlaFunction function ? function.get(key) : null;
      }
      compare(seen.variable(), seen.path(), seen.value(), actual, differences);
    }
  }

  private void compare(
      String variable,
      List<Value> path,
      Value expected,
      @Nullable Value actual,
      List<Difference> differences) {
    comparedAnything = true;
    Value aligned = header.lossy() && actual != null ? Lenient.align(expected, actual) : expected;
    new Difference(variable, path, aligned, actual).narrow(differences);
  }

  private static Value convert(String variable, @Nullable Object shown) {
    try {
      return JavaValues.toValue(shown);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("in " + variable + ", " + e.getMessage(), e);
    }
  }

  boolean comparedAnything() {
    return comparedAnything;
  }

  List<String> unobserved() {
    return List.copyOf(unobserved);
  }
}
