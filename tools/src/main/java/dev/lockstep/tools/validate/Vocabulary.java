package dev.lockstep.tools.validate;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.Signature;
import dev.lockstep.trace.Step;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the names and arguments of a log's steps as definitions of the spec. */
final class Vocabulary {
  private final Model model;
  private final Map<String, List<Signature>> signatures = new HashMap<>();
  private final Map<Signature, Boolean> internal = new HashMap<>();

  Vocabulary(Model model) {
    this.model = model;
  }

  /**
   * The definitions that have the step's name and its arguments. One inside an instance counts
   * under its bare name only if none fits that has exactly the name.
   */
  List<Entry.Reading> readings(Step step) {
    List<Signature> named = signatures.computeIfAbsent(step.action(), name -> candidates(step));
    List<Entry.Reading> readings = new ArrayList<>(1);
    boolean exact = false;
    for (Signature definition : named) {
      boolean same = definition.name().equals(step.action());
      if ((same || !exact) && stranger(step, definition).isEmpty()) {
        readings.add(new Entry.Reading(definition, arguments(step, definition)));
        exact |= same;
      }
    }
    if (readings.isEmpty()) {
      throw new InputException(
          "unknown argument %s; the spec has %s"
              .formatted(
                  stranger(step, named.get(0)).orElseThrow(),
                  named.stream().map(Signature::toString).collect(Collectors.joining(", "))));
    }
    return readings;
  }

  /** Whether only internal actions lie under these readings. */
  boolean isInternal(List<Entry.Reading> readings) {
    Set<String> actions = model.info().internalActions();
    return readings.stream()
        .allMatch(
            reading ->
                internal.computeIfAbsent(
                    reading.definition(), it -> actions.containsAll(model.actionsUnder(it))));
  }

  private List<Signature> candidates(Step step) {
    Set<String> actions = model.info().parameters().keySet();
    List<Signature> found =
        step.isNamed()
            ? model.signatures(step.action())
            : actions.stream().flatMap(name -> model.signatures(name).stream()).distinct().toList();
    if (found.isEmpty()) {
      throw new InputException(
          "unknown action %s; %s has %s"
              .formatted(step.action(), model.info().spec(), String.join(", ", actions)));
    }
    return found;
  }

  /** An argument of the step that is none of the definition's parameters. */
  private static Optional<String> stranger(Step step, Signature definition) {
    return step.arguments().keySet().stream().filter(key -> index(key, definition) < 0).findFirst();
  }

  private static Map<String, Value> arguments(Step step, Signature definition) {
    Map<String, Value> named = new LinkedHashMap<>();
    step.arguments()
        .forEach(
            (key, value) -> {
              String parameter = definition.parameters().get(index(key, definition));
              if (named.put(parameter, value) != null) {
                throw new InputException(
                    "the argument %s of %s is given twice, by name and by position"
                        .formatted(parameter, definition));
              }
            });
    return named;
  }

  private static int index(String key, Signature definition) {
    if (!key.startsWith("#") || !key.matches("#\\d{1,6}")) {
      return definition.parameters().indexOf(key);
    }
    int index = Integer.parseInt(key.substring(1)) - 1;
    return index < definition.parameters().size() ? index : -1;
  }
}
