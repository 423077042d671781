package dev.lockstep.format;

import dev.lockstep.trace.State;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaModelValue;
import dev.lockstep.value.TlaSet;
import dev.lockstep.value.Value;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Notices a graph that TLC may have made under SYMMETRY, of which the dump itself says nothing.
 *
 * <p>TLC keeps one state of each class. So swapping two symmetric model values never turns a state
 * of the graph into another, whereas without SYMMETRY two values that play the same part nearly
 * always give such a pair. Values are taken to play the same part if they are in one set or domain.
 */
final class SymmetryCheck {
  /** TLC lists a symmetry set's permutations, so a larger set cannot be one. */
  private static final int LARGEST_SET = 12;

  /** Enough states to meet the values in. */
  private static final int SAMPLE = 1000;

  private SymmetryCheck() {}

  /** Two model values that look interchangeable, though no two states differ by just that. */
  static Optional<List<Value>> suspects(List<State> states) {
    Set<List<Value>> pairs = new LinkedHashSet<>();
    states.stream()
        .limit(SAMPLE)
        .forEach(state -> state.variables().values().forEach(value -> collect(value, pairs)));
    if (pairs.isEmpty()) {
      return Optional.empty();
    }
    Set<Value> all = new HashSet<>();
    states.forEach(state -> all.add(TlaFunction.record(state.variables())));
    return pairs.stream().filter(pair -> leavesGraph(pair, all)).findFirst();
  }

  private static boolean leavesGraph(List<Value> pair, Set<Value> states) {
    boolean moved = false;
    for (Value state : states) {
      Value image = swap(state, pair.get(0), pair.get(1));
      if (!image.equals(state) && states.contains(image)) {
        return false;
      }
      moved |= !image.equals(state);
    }
    return moved;
  }

  private static void collect(Value value, Set<List<Value>> pairs) {
    List<Value> members = members(value);
    List<Value> names = members.stream().filter(TlaModelValue.class::isInstance).toList();
    for (int i = 0; i < names.size() && names.size() <= LARGEST_SET; i++) {
      for (int j = 0; j < i; j++) {
        pairs.add(List.of(names.get(j), names.get(i)));
      }
    }
    members.forEach(member -> collect(member, pairs));
    if (value instanceof TlaFunction function) {
      function.values().forEach(inner -> collect(inner, pairs));
    }
  }

  /** The elements of a set, or the keys of a function. */
  private static List<Value> members(Value value) {
    if (value instanceof TlaFunction function) {
      return IntStream.range(0, function.size()).mapToObj(function::keyAt).toList();
    }
    return value instanceof TlaSet set ? set.elements() : List.of();
  }

  private static Value swap(Value value, Value one, Value other) {
    if (value instanceof TlaFunction function) {
      return TlaFunction.of(
          swap(members(function), one, other), swap(function.values(), one, other));
    } else if (value instanceof TlaSet set) {
      return TlaSet.of(swap(set.elements(), one, other));
    }
    return value.equals(one) ? other : value.equals(other) ? one : value;
  }

  private static List<Value> swap(List<Value> values, Value one, Value other) {
    return values.stream().map(value -> swap(value, one, other)).toList();
  }
}
