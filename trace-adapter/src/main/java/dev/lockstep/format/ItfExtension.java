package dev.lockstep.format;

import dev.lockstep.io.InputException;
import dev.lockstep.trace.Change;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaString;
import dev.lockstep.value.TlaText;
import dev.lockstep.value.Value;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** What ITF has no place for. It goes under {@code #meta}, where other tools ignore it. */
final class ItfExtension {
  static final String KEY = "lockstep";
  static final String MODEL_VALUES = "lockstepModelValues";

  private ItfExtension() {}

  static Value encode(Header header) {
    Map<String, Value> meta = new HashMap<>();
    header.meta().forEach((key, text) -> meta.put(key, Value.of(text)));
    Map<String, Value> fields = new HashMap<>();
    fields.put("version", Value.of(Header.FORMAT_VERSION));
    fields.put("spec", Value.of(header.spec()));
    fields.put("specHash", Value.of(header.specHash()));
    if (header.protocol() != null) {
      fields.put("protocol", Value.of(header.protocol()));
    }
    if (header.seed() != null) {
      fields.put("seed", Value.of(header.seed()));
    }
    fields.put("constants", TlaFunction.record(header.constants()));
    fields.put("internal", strings(header.internalActions()));
    fields.put("partial", Value.of(header.partial()));
    fields.put("lossy", Value.of(header.lossy()));
    fields.put("meta", TlaFunction.record(meta));
    return TlaFunction.record(fields);
  }

  static Header decodeHeader(Value value) {
    if (!value.field("version").equals(Value.of(Header.FORMAT_VERSION))) {
      throw new InputException(
          "a newer Lockstep wrote this trace (format version %s); upgrade to read it"
              .formatted(TlaText.brief(value.field("version"), 20)));
    }
    Map<String, Value> fields = Records.fields(value);
    Map<String, String> meta = new HashMap<>();
    Records.fields(value.field("meta")).forEach((key, text) -> meta.put(key, text.asString()));
    return new Header(
        value.field("spec").asString(),
        value.field("specHash").asString(),
        fields.containsKey("protocol") ? value.field("protocol").asString() : null,
        Records.fields(value.field("constants")),
        fields.containsKey("seed") ? value.field("seed").asLong() : null,
        Set.copyOf(Records.names(value.field("internal"))),
        value.field("partial").asBoolean(),
        value.field("lossy").asBoolean(),
        meta,
        State.EMPTY);
  }

  /** The changes of a partial log go here too, since they need not add up to states. */
  static Value encode(Step step, boolean partial) {
    Map<String, Value> fields = new HashMap<>();
    if (partial) {
      fields.put(
          "observed",
          TlaFunction.sequence(step.changes().stream().map(ItfExtension::encode).toList()));
    }
    fields.put("action", Value.of(step.action()));
    fields.put("args", pairs(step.arguments()));
    fields.put("situations", strings(step.situations()));
    fields.put("notes", pairs(step.notes()));
    fields.values().removeIf(TlaFunction.EMPTY::equals);
    if (step.refused()) {
      fields.put("refused", Value.of(true));
    }
    return TlaFunction.record(fields);
  }

  static Step decodeStep(Value value) {
    return new Step(
        value.field("action").asString(),
        fromPairs(Records.optional(value, "args")),
        Records.optional(value, "observed").asList().stream()
            .map(ItfExtension::decodeChange)
            .toList(),
        Records.optional(value, "refused").equals(Value.of(true)),
        Records.names(Records.optional(value, "situations")),
        fromPairs(Records.optional(value, "notes")));
  }

  private static Value encode(Change change) {
    return TlaFunction.record(
        Map.of(
            "kind", Value.of(change.kind().name()),
            "variable", Value.of(change.variable()),
            "path", TlaFunction.sequence(change.path()),
            "value", change.value()));
  }

  private static Change decodeChange(Value value) {
    for (Change.Kind kind : Change.Kind.values()) {
      if (kind.name().equals(value.field("kind").asString())) {
        return new Change(
            kind,
            value.field("variable").asString(),
            value.field("path").asList(),
            value.field("value"));
      }
    }
    throw new InputException("unknown kind of change in " + TlaText.brief(value, 80));
  }

  private static Value strings(Collection<String> names) {
    return TlaFunction.sequence(names.stream().map(TlaString::new).toList());
  }

  /** Pairs rather than a record, because the order of arguments counts. */
  private static Value pairs(Map<String, Value> values) {
    return TlaFunction.sequence(
        values.entrySet().stream()
            .map(entry -> TlaFunction.sequence(Value.of(entry.getKey()), entry.getValue()))
            .toList());
  }

  private static Map<String, Value> fromPairs(Value pairs) {
    Map<String, Value> values = new LinkedHashMap<>();
    for (Value pair : pairs.asList()) {
      TlaFunction parts = pair.asFunction();
      Value name = parts.apply(Value.of(1));
      if (values.put(name.asString(), parts.apply(Value.of(2))) != null) {
        throw new InputException(TlaText.brief(name, 40) + " is given twice");
      }
    }
    return values;
  }
}
