package dev.lockstep.tools.tlc;

import dev.lockstep.value.Value;
import java.util.Map;

/** An action with its arguments, in one state. It may be disabled there. */
public interface Instance {
  String action();

  ModelState state();

  /** By parameter name, in order. One that has no finite value before the step is left out. */
  Map<String, Value> arguments();
}
