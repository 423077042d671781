package dev.lockstep.replay;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.trace.Step;
import dev.lockstep.value.Value;
import java.util.List;
import java.util.Map;

/** An action and its arguments: a step, less anything that would give the answer away. */
public record Call(String action, Map<String, Value> arguments) {
  /** An argument by the name of its parameter. */
  public Value argument(String name) {
    Value value = arguments.get(name);
    if (value == null) {
      throw missing(name);
    }
    return value;
  }

  /** An argument by position, from 0. TLC's own output gives positions but no names. */
  public Value argument(int index) {
    if (index < 0 || index >= arguments.size()) {
      throw missing("at index " + index);
    }
    return List.copyOf(arguments.values()).get(index);
  }

  /** An argument as a Java value; see {@link JavaValues#fromValue}. */
  public <T> T argument(String name, Class<T> type) {
    return JavaValues.fromValue(argument(name), type);
  }

  /** What to throw for an action that the adapter does not know. */
  public InputException unknown() {
    return new InputException("unknown action " + SafeText.line(action));
  }

  private InputException missing(String which) {
    return new InputException(
        this
            + " has no argument "
            + which
            + "; if the trace lacks arguments or their names, 'lockstep convert --spec' recovers"
            + " them");
  }

  @Override
  public String toString() {
    return new Step(action, arguments, List.of()).call();
  }
}
