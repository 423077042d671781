package dev.lockstep.format;

import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaModelValue;
import dev.lockstep.value.TlaSet;
import dev.lockstep.value.TlaString;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * ITF has no model values, so each is written as a string that the trace does not otherwise use.
 */
final class ModelAliases {
  private final Set<String> models = new TreeSet<>();
  private final Set<String> strings = new HashSet<>();

  /** Notes the model values in a value; and its strings, if asked to, that could be an alias. */
  void collect(Value value, boolean withStrings) {
    if (value instanceof TlaModelValue model) {
      models.add(model.name());
    } else if (value instanceof TlaString string) {
      if (withStrings && (string.value().endsWith("'") || models.contains(string.value()))) {
        strings.add(string.value());
      }
    } else if (value instanceof TlaSet set) {
      set.forEach(element -> collect(element, withStrings));
    } else if (value instanceof TlaFunction function) {
      for (int i = 0; i < function.size(); i++) {
        collect(function.keyAt(i), withStrings);
        collect(function.values().get(i), withStrings);
      }
    }
  }

  boolean isEmpty() {
    return models.isEmpty();
  }

  /** By model value: its name, with primes added until it is free. */
  Map<String, String> choose() {
    Set<String> taken = new HashSet<>(strings);
    Map<String, String> aliases = new TreeMap<>();
    for (String model : models) {
      String alias = model;
      while (!taken.add(alias)) {
        alias += "'";
      }
      aliases.put(model, alias);
    }
    return aliases;
  }

  /** Turns aliases back into the model values that they stand for. */
  static Value restore(Value value, Map<Value, Value> models) {
    if (models.isEmpty()) {
      return value;
    } else if (value instanceof TlaSet set) {
      return TlaSet.of(set.elements().stream().map(element -> restore(element, models)).toList());
    } else if (value instanceof TlaFunction function) {
      List<Value> keys = new ArrayList<>();
      List<Value> values = new ArrayList<>();
      for (int i = 0; i < function.size(); i++) {
        keys.add(restore(function.keyAt(i), models));
        values.add(restore(function.values().get(i), models));
      }
      return TlaFunction.of(keys, values);
    }
    return models.getOrDefault(value, value);
  }
}
