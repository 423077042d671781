package dev.lockstep.replay;

import dev.lockstep.io.InputException;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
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
    for (Map.Entry<String, ?> entry : shown.entrySet()) {
      String variable = entry.getKey();
      if (header.partial() && !mentions(step, variable)) {
        continue;
      }
      Value expected = state.variables().get(variable);
      if (expected == null) {
        throw new InputException(
            "the adapter shows %s, but the trace's variables are %s"
                .formatted(variable, state.variables().keySet()));
      }
      Value actual = convert(variable, entry.getValue());
      comparedAnything = true;
      if (!expected.equals(actual)) {
        Value aligned = header.lossy() ? Lenient.align(expected, actual) : expected;
        differences.addAll(Difference.between(variable, aligned, actual));
      }
    }
    state.variables().keySet().stream().filter(v -> !shown.containsKey(v)).forEach(unobserved::add);
    // The adapter's map may iterate differently on every run.
    differences.sort(Comparator.comparing(Difference::variable));
    return differences;
  }

  /** In a partial log, a variable is known only if the last of the folded steps gives it. */
  private boolean mentions(@Nullable FoldedStep step, String variable) {
    if (step == null) {
      return header.initial().variables().containsKey(variable);
    }
    return Stream.concat(Stream.of(step.external()), step.internal().stream())
        .skip(step.internal().size())
        .flatMap(last -> last.changes().stream())
        .anyMatch(change -> change.variable().equals(variable));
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
