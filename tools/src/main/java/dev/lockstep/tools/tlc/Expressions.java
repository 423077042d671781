package dev.lockstep.tools.tlc;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import java.util.Map;
import java.util.TreeMap;

/**
 * Constants whose values a configuration file cannot spell, such as {@code -1} or {@code 1..3}.
 * Each becomes a definition in a module that extends the spec, and the constant is overridden.
 */
final class Expressions {
  static final String MODULE = "LockstepConstants";

  private final Map<String, String> assignments = new TreeMap<>();
  private final StringBuilder definitions = new StringBuilder();

  Expressions(Map<String, String> constants) {
    constants.forEach(this::add);
  }

  private void add(String name, String value) {
    boolean override = value.startsWith("<-");
    if (!Config.isName(name)
        || value.isBlank()
        || value.lines().count() > 1
        || (override && !Config.isName(value.substring(2).strip()))) {
      throw new InputException(
          SafeText.line("--const " + name + "=" + value)
              + ": expected NAME=VALUE, on one line, or NAME<-DEFINITION");
    } else if (override || Config.isValue(value)) {
      assignments.put(name, value);
    } else {
      assignments.put(name, "<- ValueOf_" + name);
      definitions.append("ValueOf_" + name + " == " + value + "\n");
    }
  }

  /** What to write in the configuration file for each constant. */
  Map<String, String> assignments() {
    return assignments;
  }

  boolean needModule() {
    return !definitions.isEmpty();
  }

  String module(String spec) {
    return "---- MODULE %s ----\nEXTENDS %s, Integers\n%s====\n"
        .formatted(MODULE, spec, definitions);
  }
}
