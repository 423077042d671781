package dev.lockstep.trace;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.lockstep.io.InputException;
import dev.lockstep.io.internal.Json;
import dev.lockstep.io.internal.Limits;
import dev.lockstep.trace.Change.Kind;
import dev.lockstep.value.TlaText;
import dev.lockstep.value.Value;
import dev.lockstep.value.ValueJson;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decodes headers and steps. An unknown field is an error, since a typo would hide a change. */
final class LineDecoder {
  private LineDecoder() {}

  /** The version is read on its own, so that a newer header is not reported as a corrupt one. */
  static void checkVersion(JsonParser json) throws IOException {
    json.nextToken();
    for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
      json.nextToken();
      if (field.equals("version")) {
        Json.expect(json, JsonToken.VALUE_NUMBER_INT, "a version number");
        int order = ValueJson.read(json).compareTo(Value.of(Header.FORMAT_VERSION));
        if (order != 0) {
          throw new InputException(
              "the trace has format version %s, and this Lockstep reads version %d%s"
                  .formatted(
                      json.getText(),
                      Header.FORMAT_VERSION,
                      order > 0 ? "; upgrade Lockstep to read this newer trace" : ""));
        }
        return;
      }
      json.skipChildren();
    }
    throw new InputException("the header has no \"version\"");
  }

  static Header header(JsonParser json) throws IOException {
    String spec = "";
    String hash = "";
    String protocol = null;
    Map<String, Value> constants = Map.of();
    Long seed = null;
    Set<String> internal = Set.of();
    boolean partial = false;
    boolean lossy = false;
    Map<String, String> meta = new LinkedHashMap<>();
    State initial = State.EMPTY;
    json.nextToken();
    for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
      json.nextToken();
      switch (field) {
        case "format", "version" -> json.skipChildren();
        case "spec" -> spec = text(json);
        case "specHash" -> hash = text(json);
        case "protocol" -> protocol = text(json);
        case "constants" -> constants = values(json);
        case "seed" -> seed = ValueJson.read(json).asLong();
        case "internal" -> internal = Set.copyOf(names(json));
        case "partial" -> partial = ValueJson.read(json).asBoolean();
        case "lossy" -> lossy = ValueJson.read(json).asBoolean();
        case "meta" -> values(json).forEach((key, value) -> meta.put(key, value.asString()));
        case "initial" -> initial = new State(values(json));
        default -> throw unknown("header field", field);
      }
    }
    return new Header(
        spec, hash, protocol, constants, seed, internal, partial, lossy, meta, initial);
  }

  /** Reads the rest of a step whose first field name, if any, has been read. */
  static Step step(@Nullable String first, JsonParser json) throws IOException {
    String action = Step.UNNAMED;
    Map<String, Value> arguments = NamedValues.EMPTY;
    List<Change> changes = new ArrayList<>();
    boolean refused = false;
    List<String> situations = List.of();
    Map<String, Value> notes = NamedValues.EMPTY;
    // Jackson's own check would build a hash set for every step.
    List<String> seen = new ArrayList<>(4);
    for (String field = first; field != null; field = json.nextFieldName()) {
      if (seen.contains(field)) {
        throw twice(field);
      }
      seen.add(field);
      json.nextToken();
      switch (field) {
        case "action" -> action = text(json);
        case "args" -> arguments = values(json);
        case "diff" -> changes(json, changes);
        case "state" -> values(json).forEach((name, value) -> changes.add(Change.put(name, value)));
        case "refused" -> refused = ValueJson.read(json).asBoolean();
        case "situations" -> situations = names(json);
        case "notes" -> notes = values(json);
        default -> throw unknown("step field", field);
      }
    }
    return new Step(action, arguments, changes, refused, situations, notes);
  }

  private static void changes(JsonParser json, List<Change> changes) throws IOException {
    Json.expect(json, JsonToken.START_ARRAY, "an array of changes");
    while (json.nextToken() != JsonToken.END_ARRAY) {
      Json.expect(json, JsonToken.START_ARRAY, "a change");
      json.nextToken();
      Kind kind = kind(json);
      json.nextToken();
      String variable = text(json);
      json.nextToken();
      Value value = ValueJson.read(json);
      List<Value> path = new ArrayList<>(4);
      while (json.nextToken() != JsonToken.END_ARRAY) {
        path.add(value);
        value = ValueJson.read(json);
        if (path.size() > Limits.NESTING) {
          throw new InputException(Limits.TOO_DEEP);
        }
      }
      changes.add(new Change(kind, variable, path, value));
    }
  }

  private static Kind kind(JsonParser json) throws IOException {
    return switch (text(json)) {
      case "+" -> Kind.ADD;
      case "-" -> Kind.REMOVE;
      case ">" -> Kind.APPEND;
      case "=" -> Kind.PUT;
      case "x" -> Kind.DROP;
      default -> throw unknown("kind of change", json.getText());
    };
  }

  private static Map<String, Value> values(JsonParser json) throws IOException {
    Json.expect(json, JsonToken.START_OBJECT, "an object");
    Map<String, Value> values = new LinkedHashMap<>(8);
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      json.nextToken();
      if (values.put(name, ValueJson.read(json)) != null) {
        throw twice(name);
      }
    }
    return values;
  }

  private static List<String> names(JsonParser json) throws IOException {
    Json.expect(json, JsonToken.START_ARRAY, "an array of names");
    List<String> names = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      names.add(text(json));
    }
    return names;
  }

  private static String text(JsonParser json) throws IOException {
    Json.expect(json, JsonToken.VALUE_STRING, "a string");
    return json.getText();
  }

  private static InputException twice(String name) {
    return new InputException(TlaText.brief(Value.of(name), 40) + " is given twice");
  }

  private static InputException unknown(String what, String name) {
    return new InputException("unknown " + what + " " + TlaText.brief(Value.of(name), 40));
  }
}
