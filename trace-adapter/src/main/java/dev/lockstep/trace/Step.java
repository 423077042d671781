package dev.lockstep.trace;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.value.TlaText;
import dev.lockstep.value.Value;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * One action of a spec, and what it changed.
 *
 * @param action the name of the action, or {@link #UNNAMED}
 * @param arguments by parameter name, in order; {@code #1}, {@code #2}... if names are unknown
 * @param refused whether the spec disables this action here, so that nothing may change
 * @param situations the named situations that the trace first reaches here
 * @param notes what the spec says about the step, beside the state
 */
public record Step(
    String action,
    Map<String, Value> arguments,
    List<Change> changes,
    boolean refused,
    List<String> situations,
    Map<String, Value> notes) {

  /** The action of a step whose source does not name it. */
  public static final String UNNAMED = "";

  public Step {
    arguments = NamedValues.copyOf(arguments);
    changes = List.copyOf(changes);
    situations = List.copyOf(situations);
    notes = NamedValues.copyOf(notes);
  }

  public Step(String action, Map<String, Value> arguments, List<Change> changes) {
    this(action, arguments, changes, false, List.of(), NamedValues.EMPTY);
  }

  public static Step refusal(String action, Map<String, Value> arguments) {
    return new Step(action, arguments, List.of(), true, List.of(), NamedValues.EMPTY);
  }

  public boolean isNamed() {
    return !action.isEmpty();
  }

  /** An argument by name, or an {@link InputException} if the step has none of that name. */
  public Value argument(String name) {
    Value value = arguments.get(name);
    if (value == null) {
      throw new InputException(call() + " has no argument " + name);
    }
    return value;
  }

  /** The step on one terminal-safe line, such as {@code Advance(p = 2)}. */
  public String call() {
    StringJoiner list = new StringJoiner(", ", "(", ")").setEmptyValue("");
    arguments.forEach(
        (name, value) ->
            list.add((name.startsWith("#") ? "" : name + " = ") + TlaText.brief(value, 160)));
    return SafeText.line((isNamed() ? action : "(unnamed)") + list);
  }
}
