package dev.lockstep.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.lockstep.io.InputException;
import dev.lockstep.io.internal.Json;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.Value;
import dev.lockstep.value.ValueJson;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The states of an ITF file. Parameters become constants, and Quint's mbt variables, steps. */
final class ItfFrames implements Frames {
  private static final String ACTION = "mbt::actionTaken";
  private static final String PICKS = "mbt::nondetPicks";

  private final JsonDocument document;
  private final List<String> required;
  private final List<String> parameters;
  private final Map<Value, Value> models;
  private final Map<String, Value> constants = new HashMap<>();
  private @Nullable Frame first;

  ItfFrames(
      JsonDocument document,
      List<String> required,
      List<String> parameters,
      Map<Value, Value> models) {
    this.document = document;
    this.required = required;
    this.parameters = parameters;
    this.models = models;
    try {
      this.first = document.read(json -> Optional.ofNullable(readFirst(json))).orElse(null);
    } catch (InputException e) {
      document.close();
      throw e;
    }
  }

  /** The parameters, which the first state gives. */
  Map<String, Value> constants() {
    return constants;
  }

  @Override
  public @Nullable Frame next() {
    Frame frame = first;
    first = null;
    return frame != null
        ? frame
        : document.read(json -> Optional.ofNullable(read(json, false))).orElse(null);
  }

  private @Nullable Frame readFirst(JsonParser json) throws IOException {
    json.nextToken();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      if (json.nextToken() == JsonToken.START_ARRAY && key.equals("states")) {
        return read(json, true);
      }
      json.skipChildren();
    }
    throw new InputException("there are no states");
  }

  private @Nullable Frame read(JsonParser json, boolean isFirst) throws IOException {
    document.startPiece();
    if (json.nextToken() == JsonToken.END_ARRAY) {
      return null;
    }
    Json.expect(json, JsonToken.START_OBJECT, "a state");
    long line = document.line();
    Map<String, Value> values = new LinkedHashMap<>();
    Step label = Labels.NONE;
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      if (key.equals("#meta")) {
        label = readMeta(json);
      } else {
        values.put(key, ModelAliases.restore(ValueJson.read(json), models));
      }
    }
    takeParameters(values, isFirst);
    requireVariables(values);
    Value action = values.remove(ACTION);
    Value picks = values.remove(PICKS);
    if (action != null) {
      label = new Step(action.asString(), picks == null ? Map.of() : picked(picks), List.of());
    } else if (picks != null) {
      throw new InputException("the state has " + PICKS + ", but no " + ACTION);
    }
    return new Frame(line, isFirst, label, new State(values));
  }

  private void takeParameters(Map<String, Value> values, boolean isFirst) {
    for (String parameter : parameters) {
      Value value = values.remove(parameter);
      if (value != null && isFirst) {
        constants.put(parameter, value);
      } else if (value != null && !value.equals(constants.get(parameter))) {
        throw new InputException("the parameter " + parameter + " differs from the first state's");
      }
    }
  }

  private void requireVariables(Map<String, Value> values) {
    for (String variable : required) {
      boolean isLabel = variable.equals(ACTION) || variable.equals(PICKS);
      if (!values.containsKey(variable) && !isLabel && !parameters.contains(variable)) {
        throw new InputException(
            "the state lacks the variable " + variable + ", which \"vars\" lists");
      }
    }
  }

  private Step readMeta(JsonParser json) throws IOException {
    Json.expect(json, JsonToken.START_OBJECT, "an object in #meta");
    Step label = Labels.NONE;
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      if (key.equals(ItfExtension.KEY)) {
        label = ItfExtension.decodeStep(ModelAliases.restore(ValueJson.read(json), models));
      } else {
        json.skipChildren();
      }
    }
    return label;
  }

  /** Quint lists every pick of the spec as an option; those that are Some are the arguments. */
  private static Map<String, Value> picked(Value picks) {
    Map<String, Value> arguments = new LinkedHashMap<>();
    for (Map.Entry<String, Value> pick : Records.fields(picks).entrySet()) {
      Value option = pick.getValue();
      Value tag = option instanceof TlaFunction variant ? variant.get(Value.of("tag")) : null;
      if (!Value.of("None").equals(tag)) {
        arguments.put(pick.getKey(), Value.of("Some").equals(tag) ? option.field("value") : option);
      }
    }
    return arguments;
  }

  @Override
  public void close() {
    document.close();
  }
}
