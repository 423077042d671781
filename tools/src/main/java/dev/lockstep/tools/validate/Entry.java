package dev.lockstep.tools.validate;

import dev.lockstep.replay.Lenient;
import dev.lockstep.tools.tlc.Instance;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.trace.Step;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One step of a log, in the spec's terms.
 *
 * @param number the count of external steps up to and including this one
 * @param position where it stands in its file
 * @param actions those that it may be; one, unless the log does not say
 * @param arguments by the spec's parameter names
 */
record Entry(
    Step step,
    long number,
    String position,
    List<String> actions,
    Map<String, Value> arguments,
    boolean internal,
    boolean lossy,
    Observation observation) {

  /** The instances that the log's words fit, enabled or not. */
  List<Instance> instances(Model model, ModelState state) {
    List<Instance> instances = new ArrayList<>();
    for (String action : actions) {
      instances.addAll(model.matching(state, action, lossy ? Map.of() : arguments));
    }
    if (lossy) {
      instances.removeIf(instance -> !fitsLeniently(instance.arguments()));
    }
    return instances;
  }

  private boolean fitsLeniently(Map<String, Value> exact) {
    return arguments.entrySet().stream()
        .allMatch(
            logged -> {
              Value value = exact.get(logged.getKey());
              return value != null && Lenient.matches(logged.getValue(), value);
            });
  }
}
