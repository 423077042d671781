package dev.lockstep.conformance.internal.child;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import dev.lockstep.io.InputException;
import dev.lockstep.replay.Call;
import dev.lockstep.replay.SpecAdapter;
import dev.lockstep.trace.Change;
import dev.lockstep.trace.State;
import dev.lockstep.value.Value;
import dev.lockstep.value.ValueJson;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** A spec adapter in a child process. A variable that a reply leaves out is unchanged. */
public final class ChildSpecAdapter implements SpecAdapter {
  private final Child child;
  private State state = State.EMPTY;
  private boolean refused;
  private boolean unknown;

  public ChildSpecAdapter(Child child) {
    this.child = child;
  }

  @Override
  public void start(Map<String, Value> constants, State initial) {
    call(
        "start",
        json -> {
          write("constants", constants, json);
          write("initial", initial.variables(), json);
        });
  }

  @Override
  public boolean apply(Call call) {
    call(
        "apply",
        json -> {
          json.writeStringField("action", call.action());
          write("args", call.arguments(), json);
        });
    if (unknown) {
      throw call.unknown();
    }
    return !refused;
  }

  @Override
  public Map<String, ?> observe() {
    return state.variables();
  }

  @Override
  public void stop() {
    call("stop", json -> {});
  }

  private void call(String op, Wire.Request request) {
    refused = false;
    unknown = false;
    child.exchange(op, request, this::read);
  }

  private boolean read(String name, JsonParser json) throws IOException {
    switch (name) {
      case "refused" -> refused = Wire.bool(json);
      case "unknown" -> unknown = Wire.bool(json);
      case "state" -> Wire.object(json, this::replace);
      case "diff" -> state = state.apply(Wire.list(json, ChildSpecAdapter::change));
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean replace(String variable, JsonParser json) throws IOException {
    state = state.apply(List.of(Change.put(variable, ValueJson.read(json))));
    return true;
  }

  private static Change change(JsonParser json) throws IOException {
    List<Value> items = Wire.list(json, ValueJson::read);
    if (items.size() < 3) {
      throw new InputException("a change is [operation, variable, keys..., value]");
    }
    Change.Kind kind =
        switch (items.get(0).asString()) {
          case "+" -> Change.Kind.ADD;
          case "-" -> Change.Kind.REMOVE;
          case ">" -> Change.Kind.APPEND;
          case "=" -> Change.Kind.PUT;
          case "x" -> Change.Kind.DROP;
          default -> throw new InputException("the operation of a change is one of + - > = x");
        };
    int last = items.size() - 1;
    return new Change(kind, items.get(1).asString(), items.subList(2, last), items.get(last));
  }

  private static void write(String field, Map<String, Value> values, JsonGenerator json)
      throws IOException {
    json.writeObjectFieldStart(field);
    for (Map.Entry<String, Value> entry : values.entrySet()) {
      json.writeFieldName(entry.getKey());
      ValueJson.write(entry.getValue(), json);
    }
    json.writeEndObject();
  }
}
