package dev.lockstep.trace;

import dev.lockstep.io.InputException;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaSet;
import dev.lockstep.value.TlaText;
import dev.lockstep.value.Value;
import java.util.List;

/**
 * One edit to a state.
 *
 * @param path the keys that lead from the variable to the place edited; empty for the variable
 */
public record Change(Kind kind, String variable, List<Value> path, Value value) {
  /** What happens at the path. */
  public enum Kind {
    /** The set gains the value. */
    ADD,
    /** The set loses the value. */
    REMOVE,
    /** The sequence gains the value at its end. */
    APPEND,
    /** The place now holds the value. The last key of the path may be new to its function. */
    PUT,
    /** The function loses the value from its domain. */
    DROP
  }

  public Change {
    path = List.copyOf(path);
  }

  /** Replaces a whole variable. */
  public static Change put(String variable, Value value) {
    return new Change(Kind.PUT, variable, List.of(), value);
  }

  boolean replacesVariable() {
    return kind == Kind.PUT && path.isEmpty();
  }

  /** The new value of the variable, or an {@link InputException} if the change does not fit. */
  public Value applyTo(Value old) {
    try {
      return apply(old, 0);
    } catch (InputException e) {
      throw new InputException("cannot apply " + this + ": " + e.getMessage(), e);
    }
  }

  private Value apply(Value old, int depth) {
    if (depth < path.size()) {
      TlaFunction function = old.asFunction();
      Value key = path.get(depth);
      boolean last = kind == Kind.PUT && depth == path.size() - 1;
      return function.with(key, last ? value : apply(function.apply(key), depth + 1));
    }
    return switch (kind) {
      case ADD -> resized(old.asSet(), old.asSet().with(value), "it is there already");
      case REMOVE -> resized(old.asSet(), old.asSet().without(value), "it is not there");
      case APPEND -> old.asFunction().append(value);
      case PUT -> value;
      case DROP -> dropped(old.asFunction());
    };
  }

  private static TlaSet resized(TlaSet before, TlaSet after, String otherwise) {
    if (before.size() == after.size()) {
      throw new InputException(otherwise);
    }
    return after;
  }

  private TlaFunction dropped(TlaFunction function) {
    if (function.get(value) == null) {
      throw new InputException("it is not there");
    }
    return function.without(value);
  }

  /** The change on one terminal-safe line, with its value cut to about the given length. */
  public String describe(int length) {
    String verb =
        switch (kind) {
          case ADD -> " gains ";
          case REMOVE -> " loses ";
          case APPEND -> " appends ";
          case PUT -> " = ";
          case DROP -> " drops key ";
        };
    return TlaText.path(variable, path) + verb + TlaText.brief(value, length);
  }

  @Override
  public String toString() {
    return describe(120);
  }
}
