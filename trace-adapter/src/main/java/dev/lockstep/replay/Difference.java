package dev.lockstep.replay;

import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaSet;
import dev.lockstep.value.TlaText;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * One place where two values differ.
 *
 * @param expected the spec's value there, or null if its function lacks the last key of the path
 * @param actual the same for the system under test
 */
public record Difference(
    String variable, List<Value> path, @Nullable Value expected, @Nullable Value actual) {
  private static final int WIDTH = 200;

  public Difference {
    path = List.copyOf(path);
  }

  /** The innermost places that differ; none if the values are equal. */
  public static List<Difference> between(String variable, Value expected, Value actual) {
    List<Difference> found = new ArrayList<>();
    new Difference(variable, List.of(), expected, actual).narrow(found);
    return found;
  }

  void narrow(List<Difference> found) {
    if (expected != null && expected.equals(actual)) {
      return;
    }
    if (!(expected instanceof TlaFunction spec && actual instanceof TlaFunction node)
        || readBetterWhole(spec, node)) {
      found.add(this);
      return;
    }
    TreeSet<Value> keys = new TreeSet<>();
    for (TlaFunction function : List.of(spec, node)) {
      for (int i = 0; i < function.size(); i++) {
        keys.add(function.keyAt(i));
      }
    }
    for (Value key : keys) {
      List<Value> inner = new ArrayList<>(path);
      inner.add(key);
      new Difference(variable, inner, spec.get(key), node.get(key)).narrow(found);
    }
  }

  /** One missing element would otherwise show as a difference at every later index. */
  private static boolean readBetterWhole(TlaFunction spec, TlaFunction node) {
    return spec.isSequence() && node.isSequence() && spec.size() != node.size();
  }

  /** The place, such as {@code stock["bolt"].count}. */
  public String where() {
    return TlaText.path(variable, path);
  }

  /** Terminal-safe lines that set the two values side by side. */
  public List<String> lines() {
    boolean sameKind = expected == null || actual == null || expected.kind().equals(actual.kind());
    List<String> lines = new ArrayList<>();
    lines.add("spec:  " + show(expected, !sameKind));
    lines.add("node:  " + show(actual, !sameKind));
    if (expected instanceof TlaSet spec && actual instanceof TlaSet node) {
      addSurplus("only in the spec: ", spec, node, lines);
      addSurplus("only in the node: ", node, spec, lines);
    } else if (expected instanceof TlaFunction spec && actual instanceof TlaFunction node) {
      int at = 0;
      while (at < Math.min(spec.size(), node.size())
          && spec.values().get(at).equals(node.values().get(at))) {
        at++;
      }
      Value index = Value.of(at + 1L);
      lines.add(
          "first at index %s: %s in the spec, %s in the node"
              .formatted(index, show(spec.get(index), false), show(node.get(index), false)));
    }
    return lines;
  }

  private static void addSurplus(String label, TlaSet set, TlaSet other, List<String> lines) {
    List<Value> surplus = set.elements().stream().filter(e -> !other.contains(e)).toList();
    if (!surplus.isEmpty()) {
      lines.add(label + TlaText.brief(TlaSet.of(surplus), WIDTH));
    }
  }

  private static String show(@Nullable Value value, boolean withKind) {
    if (value == null) {
      return "(nothing)";
    }
    return TlaText.brief(value, WIDTH) + (withKind ? "  (" + value.kind() + ")" : "");
  }
}
