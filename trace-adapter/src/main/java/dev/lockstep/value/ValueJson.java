package dev.lockstep.value;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.lockstep.io.InputException;
import dev.lockstep.io.internal.Json;
import dev.lockstep.io.internal.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values in JSON: the encoding of ITF, with {@code {"#model": name}} for model values. */
public final class ValueJson {
  /** Past this, JSON readers that hold numbers as doubles lose digits. */
  private static final long MAX_EXACT = (1L << 53) - 1;

  private ValueJson() {}

  /** Reads the value that starts at the parser's current token, and stops on its last token. */
  public static Value read(JsonParser json) throws IOException {
    return read(json, 0);
  }

  private static Value read(JsonParser json, int depth) throws IOException {
    JsonToken token = json.currentToken();
    if (token == JsonToken.VALUE_NUMBER_INT) {
      return json.getTextLength() < 19
          ? Value.of(json.getLongValue())
          : Value.of(json.getBigIntegerValue());
    } else if (token == JsonToken.VALUE_STRING) {
      return Value.of(json.getText());
    } else if (token == JsonToken.START_ARRAY) {
      return TlaFunction.sequence(elements(json, deeper(depth)));
    } else if (token == JsonToken.START_OBJECT) {
      return object(json, depth);
    } else if (token == JsonToken.VALUE_TRUE || token == JsonToken.VALUE_FALSE) {
      return Value.of(token == JsonToken.VALUE_TRUE);
    }
    throw Json.unexpected(json, "a TLA+ value");
  }

  private static List<Value> elements(JsonParser json, int depth) throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      throw Json.unexpected(json, "an array");
    }
    List<Value> elements = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      elements.add(read(json, depth));
    }
    return elements;
  }

  private static Value object(JsonParser json, int depth) throws IOException {
    String name = json.nextFieldName();
    if (name != null && name.startsWith("#")) {
      json.nextToken();
      Value value = tagged(name, json, depth);
      if (json.nextToken() != JsonToken.END_OBJECT) {
        throw Json.unexpected(json, "nothing beside " + name);
      }
      return value;
    }
    List<Value> keys = new ArrayList<>();
    List<Value> values = new ArrayList<>();
    for (; name != null; name = json.nextFieldName()) {
      json.nextToken();
      keys.add(Value.of(name));
      values.add(read(json, deeper(depth)));
    }
    return TlaFunction.of(keys, values);
  }

  private static Value tagged(String tag, JsonParser json, int depth) throws IOException {
    return switch (tag) {
      case "#set" -> TlaSet.of(elements(json, deeper(depth)));
      case "#tup" -> TlaFunction.sequence(elements(json, deeper(depth)));
      case "#map" -> map(json, deeper(depth));
      case "#bigint" -> TlaInt.parse(text(json));
      case "#model" -> new TlaModelValue(text(json));
      case "#unserializable" -> new TlaOpaque(text(json));
      default -> throw new InputException("unknown tag " + TlaText.brief(Value.of(tag), 40));
    };
  }

  private static Value map(JsonParser json, int depth) throws IOException {
    Json.expect(json, JsonToken.START_ARRAY, "an array of pairs in #map");
    List<Value> keys = new ArrayList<>();
    List<Value> values = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      List<Value> pair = elements(json, depth);
      if (pair.size() != 2) {
        throw Kinds.mismatch("a key and a value in #map", TlaFunction.sequence(pair));
      }
      keys.add(pair.get(0));
      values.add(pair.get(1));
    }
    return TlaFunction.of(keys, values);
  }

  private static String text(JsonParser json) throws IOException {
    Json.expect(json, JsonToken.VALUE_STRING, "a string");
    return json.getText();
  }

  private static int deeper(int depth) {
    if (depth >= Limits.NESTING) {
      throw new InputException(Limits.TOO_DEEP);
    }
    return depth + 1;
  }

  /** Writes a value, with integers as plain numbers where every JSON reader keeps them exact. */
  public static void write(Value value, JsonGenerator json) throws IOException {
    write(value, json, null);
  }

  /** Writes standard ITF: integers as {@code #bigint}, and model values as strings, by alias. */
  public static void writeItf(Value value, Map<String, String> aliases, JsonGenerator json)
      throws IOException {
    write(value, json, aliases);
  }

  private static void write(Value value, JsonGenerator json, @Nullable Map<String, String> itf)
      throws IOException {
    if (value instanceof TlaInt i) {
      if (itf == null && i.fitsLong() && i.asLong() >= -MAX_EXACT && i.asLong() <= MAX_EXACT) {
        json.writeNumber(i.asLong());
      } else {
        writeTagged("#bigint", i.toString(), json);
      }
    } else if (value instanceof TlaString string) {
      json.writeString(string.value());
    } else if (value instanceof TlaBool bool) {
      json.writeBoolean(bool.value());
    } else if (value instanceof TlaFunction function) {
      writeFunction(function, json, itf);
    } else if (value instanceof TlaSet set) {
      json.writeStartObject();
      json.writeFieldName("#set");
      writeArray(set.elements(), json, itf);
      json.writeEndObject();
    } else if (itf != null && value instanceof TlaModelValue model) {
      json.writeString(itf.getOrDefault(model.name(), model.name()));
    } else {
      String tag = value instanceof TlaModelValue ? "#model" : "#unserializable";
      writeTagged(tag, value.toString(), json);
    }
  }

  private static void writeFunction(
      TlaFunction function, JsonGenerator json, @Nullable Map<String, String> itf)
      throws IOException {
    List<Value> values = function.values();
    if (function.isSequence()) {
      writeArray(values, json, itf);
      return;
    }
    json.writeStartObject();
    if (hasOnlyPlainFields(function)) {
      for (int i = 0; i < values.size(); i++) {
        json.writeFieldName(function.keyAt(i).asString());
        write(values.get(i), json, itf);
      }
    } else {
      json.writeArrayFieldStart("#map");
      for (int i = 0; i < values.size(); i++) {
        writeArray(List.of(function.keyAt(i), values.get(i)), json, itf);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static boolean hasOnlyPlainFields(TlaFunction function) {
    boolean plain = function.isRecord();
    for (int i = 0; plain && i < function.size(); i++) {
      plain = !function.keyAt(i).asString().startsWith("#");
    }
    return plain;
  }

  private static void writeArray(
      List<Value> values, JsonGenerator json, @Nullable Map<String, String> itf)
      throws IOException {
    json.writeStartArray();
    for (int i = 0; i < values.size(); i++) {
      write(values.get(i), json, itf);
    }
    json.writeEndArray();
  }

  private static void writeTagged(String tag, String text, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField(tag, text);
    json.writeEndObject();
  }
}
