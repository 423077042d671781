package dev.lockstep.format;

import dev.lockstep.io.InputException;
import dev.lockstep.trace.Step;
import dev.lockstep.value.TlaParser;
import dev.lockstep.value.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads TLC's names for steps, such as {@code Send(n1, 2) line 9, col 3 to ... of module M}. */
final class Labels {
  static final Step NONE = new Step(Step.UNNAMED, Map.of(), List.of());

  private static final Pattern NAME = Pattern.compile("[\\w!]++");
  private static final Pattern LOCATION = Pattern.compile("line \\S++ col ");

  private Labels() {}

  static Step parse(String label) {
    Matcher name = NAME.matcher(label);
    if (!name.lookingAt() || LOCATION.matcher(label).lookingAt()) {
      return NONE;
    }
    int close = label.lastIndexOf(')');
    if (!label.startsWith("(", name.end()) || close < 0) {
      // Older builds call every action "Action", and newer ones a nameless one "UnnamedAction".
      boolean generic = name.group().equals("Action") && name.end() < label.length();
      return generic ? NONE : named(name.group(), Map.of());
    }
    Map<String, Value> arguments = new LinkedHashMap<>();
    try {
      for (Value value :
          TlaParser.parse("<<" + label.substring(name.end() + 1, close) + ">>").asList()) {
        arguments.put("#" + (arguments.size() + 1), value);
      }
    } catch (InputException unevaluated) {
      // TLC prints an argument that it has not evaluated as a location; the spec can recover it.
      return named(name.group(), Map.of());
    }
    return named(name.group(), arguments);
  }

  static Step named(String action, Map<String, Value> arguments) {
    return action.equals("UnnamedAction") ? NONE : new Step(action, arguments, List.of());
  }
}
