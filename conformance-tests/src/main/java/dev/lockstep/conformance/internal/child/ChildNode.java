package dev.lockstep.conformance.internal.child;

import com.fasterxml.jackson.core.JsonParser;
import dev.lockstep.node.Batch;
import dev.lockstep.node.Node;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Vertex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One node in a child process. Each call is one round trip, whose reply brings the new state. */
final class ChildNode implements Node {
  private final Child child;
  private final int process;
  private final Consumer<Batch> deliver;
  private final ChildState state = new ChildState();
  private final List<Batch> delivered = new ArrayList<>();
  private final List<Vertex> ancestors = new ArrayList<>();
  private @Nullable Vertex made;
  private boolean adding;
  private boolean refused;

  ChildNode(Child child, Setup setup, Consumer<Batch> deliver) {
    this.child = child;
    this.process = setup.process();
    this.deliver = deliver;
    call("start", json -> NodeJson.write(setup, json));
  }

  void call(String op, Wire.Request request) {
    made = null;
    adding = op.equals("add");
    refused = false;
    delivered.clear();
    child.exchange(
        op,
        json -> {
          json.writeNumberField("node", process);
          request.write(json);
        },
        this::read);
    delivered.forEach(deliver);
  }

  boolean hasRefused() {
    return refused;
  }

  private boolean read(String name, JsonParser json) throws IOException {
    switch (name) {
      case "refused" -> {
        refused = Wire.bool(json);
        return adding;
      }
      case "vertex" -> made = NodeJson.vertex(json);
      case "delivered" -> delivered.addAll(Wire.list(json, NodeJson::batch));
      case "state" -> Wire.object(json, state::replace);
      case "gained" -> Wire.object(json, state::gain);
      case "lost" -> Wire.object(json, state::lose);
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  public void propose(String block) {
    call("propose", json -> json.writeStringField("block", block));
  }

  @Override
  public Optional<Vertex> advance(int id) {
    call("advance", json -> json.writeNumberField("id", id));
    return Optional.ofNullable(made);
  }

  @Override
  public Optional<Vertex> advance(int id, int time) {
    call(
        "advance",
        json -> {
          json.writeNumberField("id", id);
          json.writeNumberField("time", time);
        });
    return Optional.ofNullable(made);
  }

  @Override
  public Optional<Vertex> createEvent(int id, int otherParent, int time) {
    call(
        "createEvent",
        json -> {
          json.writeNumberField("id", id);
          json.writeNumberField("otherParent", otherParent);
          json.writeNumberField("time", time);
        });
    return Optional.ofNullable(made);
  }

  /** They ride along with the next vertex, so that a step stays one round trip. */
  @Override
  public void introduce(Vertex ancestor) {
    if (child.hello().ancestors()) {
      ancestors.add(ancestor);
    }
  }

  @Override
  public void receive(int sender, Vertex vertex) {
    call(
        "receive",
        json -> {
          json.writeNumberField("sender", sender);
          NodeJson.write(vertex, json);
          if (child.hello().ancestors()) {
            json.writeArrayFieldStart("ancestors");
            for (Vertex ancestor : ancestors) {
              NodeJson.writeValue(ancestor, json);
            }
            json.writeEndArray();
          }
        });
    ancestors.clear();
  }

  @Override
  public void restart() {
    call("restart", json -> {});
  }

  @Override
  public void close() {
    call("stop", json -> {});
  }

  @Override
  public List<String> queue() {
    return state.queue;
  }

  @Override
  public int round() {
    return state.round;
  }

  @Override
  public Set<Integer> dag() {
    return state.dag;
  }

  @Override
  public Set<Integer> buffer() {
    return state.buffer;
  }

  @Override
  public Set<Integer> committed() {
    return state.committed;
  }

  @Override
  public Map<Integer, Integer> witnesses() {
    return state.witnesses;
  }

  @Override
  public Map<Integer, Boolean> fame() {
    return state.fame;
  }

  @Override
  public Map<Integer, Set<Integer>> famous() {
    return state.famous;
  }
}
