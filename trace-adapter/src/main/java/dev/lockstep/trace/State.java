package dev.lockstep.trace;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.value.Value;
import java.util.List;
import java.util.Map;

/** The values of a spec's variables. Their order is kept, but does not count for equality. */
public record State(Map<String, Value> variables) {
  public static final State EMPTY = new State(Map.of());

  public State {
    variables = NamedValues.copyOf(variables);
  }

  /** The value of a variable, or an {@link InputException} if there is none of that name. */
  public Value get(String variable) {
    Value value = variables.get(variable);
    if (value == null) {
      throw new InputException(
          SafeText.line("no variable " + variable + " among " + variables.keySet()));
    }
    return value;
  }

  /** The state after the changes, in time that depends on them rather than on the state. */
  public State apply(List<Change> changes) {
    State state = this;
    for (Change change : changes) {
      Value value =
          change.replacesVariable() ? change.value() : change.applyTo(state.get(change.variable()));
      state = new State(NamedValues.copyOf(state.variables).with(change.variable(), value));
    }
    return state;
  }

  /** Small changes that give each variable of the next state its value there. */
  public List<Change> changesTo(State next) {
    return ChangeFinder.between(this, next);
  }
}
