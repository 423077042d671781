package dev.lockstep.format;

import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaSet;
import dev.lockstep.value.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Takes apart the values in which formats describe a trace. */
final class Records {
  private Records() {}

  static Map<String, Value> fields(Value record) {
    TlaFunction function = record.asFunction();
    Map<String, Value> fields = new LinkedHashMap<>();
    for (int i = 0; i < function.size(); i++) {
      fields.put(function.keyAt(i).asString(), function.values().get(i));
    }
    return fields;
  }

  /** A field, or the empty sequence, which is also the empty record, if there is none. */
  static Value optional(Value record, String field) {
    Value value = record.asFunction().get(Value.of(field));
    return value == null ? TlaFunction.EMPTY : value;
  }

  static List<Value> elements(Value collection) {
    return collection instanceof TlaSet set ? set.elements() : collection.asList();
  }

  static List<String> names(Value collection) {
    return elements(collection).stream().map(Value::asString).toList();
  }
}
