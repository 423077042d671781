package dev.lockstep.conformance.internal.child;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Reads JSON of a known shape. A parser stands on a value's first token, and is left on its last.
 * {@code null} counts as empty or absent, which is how several languages write those.
 */
final class Wire {
  /** Reads one field's value, or returns false for a name that does not belong. */
  interface Fields {
    boolean read(String name, JsonParser json) throws IOException;
  }

  interface Decoder<T> {
    T read(JsonParser json) throws IOException;
  }

  /** Writes the fields of a request that follow {@code seq} and {@code op}. */
  interface Request {
    void write(JsonGenerator json) throws IOException;
  }

  private Wire() {}

  static void object(JsonParser json, Fields fields) throws IOException {
    expect(json, json.isExpectedStartObjectToken(), "an object");
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      if (json.nextToken() != JsonToken.VALUE_NULL && !fields.read(name, json)) {
        throw new InputException("\"" + SafeText.abbreviate(name, 40) + "\" does not belong here");
      }
    }
  }

  static <T> List<T> list(JsonParser json, Decoder<T> element) throws IOException {
    expect(json, json.isExpectedStartArrayToken(), "an array");
    List<T> list = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      list.add(element.read(json));
    }
    return list;
  }

  /** An object whose keys are integers. */
  static <T> void entries(JsonParser json, Decoder<T> value, Map<Integer, T> into)
      throws IOException {
    expect(json, json.isExpectedStartObjectToken(), "an object");
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      try {
        into.put(Integer.valueOf(key), value.read(json));
      } catch (NumberFormatException e) {
        throw new InputException(
            "the key \"" + SafeText.abbreviate(key, 40) + "\" is no integer", e);
      }
    }
  }

  static List<Integer> ids(JsonParser json) throws IOException {
    return json.hasToken(JsonToken.VALUE_NULL) ? List.of() : list(json, Wire::integer);
  }

  static int integer(JsonParser json) throws IOException {
    expect(json, json.hasToken(JsonToken.VALUE_NUMBER_INT), "an integer");
    return json.getIntValue();
  }

  static String string(JsonParser json) throws IOException {
    expect(json, json.hasToken(JsonToken.VALUE_STRING), "a string");
    return json.getText();
  }

  static boolean bool(JsonParser json) throws IOException {
    expect(json, json.currentToken().isBoolean(), "true or false");
    return json.getBooleanValue();
  }

  static <T> T constant(String name, T[] constants) {
    for (T constant : constants) {
      if (constant.toString().equals(name)) {
        return constant;
      }
    }
    throw new InputException(
        "\"" + SafeText.abbreviate(name, 40) + "\" is none of " + Arrays.toString(constants));
  }

  private static void expect(JsonParser json, boolean holds, String what) throws IOException {
    if (!holds) {
      String field = json.currentName();
      throw new InputException(
          "expected "
              + what
              + (field == null ? "" : " for \"" + SafeText.abbreviate(field, 40) + "\""));
    }
  }
}
