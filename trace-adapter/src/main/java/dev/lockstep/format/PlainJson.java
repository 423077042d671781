package dev.lockstep.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.lockstep.io.InputException;
import dev.lockstep.io.internal.Limits;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.Value;
import dev.lockstep.value.ValueJson;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads the JSON that TLC writes, which has no tags: arrays as sequences, objects as records. */
final class PlainJson {
  private PlainJson() {}

  static Value read(JsonParser json) throws IOException {
    return read(json, 0);
  }

  private static Value read(JsonParser json, int depth) throws IOException {
    JsonToken token = json.currentToken();
    if (token != JsonToken.START_ARRAY && token != JsonToken.START_OBJECT) {
      return ValueJson.read(json);
    } else if (depth >= Limits.NESTING) {
      throw new InputException(Limits.TOO_DEEP);
    }
    List<Value> values = new ArrayList<>();
    if (token == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        values.add(read(json, depth + 1));
      }
      return TlaFunction.sequence(values);
    }
    List<Value> keys = new ArrayList<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      keys.add(Value.of(key));
      values.add(read(json, depth + 1));
    }
    return TlaFunction.of(keys, values);
  }
}
