package dev.lockstep.tools.validate;

import dev.lockstep.replay.Lenient;
import dev.lockstep.tools.tlc.Instance;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.Signature;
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
 * @param readings what it may be; one, unless the log does not say or the name is shared
 */
record Entry(
    Step step,
    long number,
    String position,
    List<Reading> readings,
    boolean internal,
    boolean lossy,
    Observation observation) {

  /** A definition of the spec, with the step's arguments under its parameters' names. */
  record Reading(Signature definition, Map<String, Value> arguments) {}

  /** The instances that the log's words fit, enabled or not. */
  List<Instance> instances(Model model, ModelState state) {
    List<Instance> instances = new ArrayList<>();
    for (Reading reading : readings) {
      Signature definition = reading.definition();
      for (Instance instance :
          model.matching(state, definition, lossy ? Map.of() : reading.arguments())) {
        if (!lossy || fitsLeniently(reading.arguments(), model.arguments(instance, definition))) {
          instances.add(instance);
        }
      }
    }
    return instances;
  }

  /** Whether it may be a step that takes no action and changes nothing. */
  boolean mayStutter() {
    return !step.isNamed() && step.arguments().isEmpty();
  }

  private static boolean fitsLeniently(Map<String, Value> arguments, Map<String, Value> exact) {
    return arguments.entrySet().stream()
        .allMatch(
            logged -> {
              Value value = exact.get(logged.getKey());
              return value != null && Lenient.matches(logged.getValue(), value);
            });
  }
}
