package dev.lockstep.conformance;

import dev.lockstep.io.InputException;
import dev.lockstep.node.Protocol;
import dev.lockstep.node.Vertex;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The vertices of a trace so far, malformed ones included, in the order they were made. */
final class VertexTable {
  private final Protocol protocol;
  private final int processes;
  private final Map<Integer, Vertex> vertices = new LinkedHashMap<>();
  private final Map<Integer, Integer> malformedSenders = new HashMap<>();

  VertexTable(Protocol protocol, int processes) {
    this.protocol = protocol;
    this.processes = processes;
    for (int p = 1; protocol != Protocol.HASHGRAPH && p <= processes; p++) {
      vertices.put(p, new Vertex(p, p, 0, "", List.of(), List.of()));
    }
  }

  Collection<Vertex> all() {
    return vertices.values();
  }

  /** A vertex, whether well-formed or not. */
  Vertex get(int id) {
    Vertex vertex = vertices.get(id);
    if (vertex == null) {
      throw new InputException("no earlier step makes vertex " + id);
    }
    return vertex;
  }

  boolean contains(int id) {
    return vertices.containsKey(id);
  }

  boolean isGenesis(int id) {
    return protocol != Protocol.HASHGRAPH && id >= 1 && id <= processes;
  }

  boolean isMalformed(int id) {
    return malformedSenders.containsKey(id);
  }

  int sender(int id) {
    return malformedSenders.getOrDefault(id, get(id).creator());
  }

  void add(int id, Value record) {
    if (id < 1 || vertices.containsKey(id)) {
      throw new InputException("id " + id + " is not a fresh, positive id");
    }
    vertices.put(id, read(id, record));
  }

  void addMalformed(int id, Value message) {
    add(id, message.field("vertex"));
    malformedSenders.put(id, message.field("sender").asInt());
  }

  Vertex read(int id, Value record) {
    int creator = record.field("creator").asInt();
    String block = record.field("block").asString();
    if (protocol == Protocol.HASHGRAPH) {
      List<Value> parents =
          new ArrayList<>(List.of(record.field("selfParent"), record.field("otherParent")));
      parents.removeIf(parent -> parent.asInt() == 0);
      return new Vertex(id, creator, record.field("time").asInt(), block, refs(parents), List.of());
    }
    return new Vertex(
        id,
        creator,
        record.field("round").asInt(),
        block,
        refs(record.field("strong").asSet()),
        refs(record.field("weak").asSet()));
  }

  private List<Vertex.Ref> refs(Iterable<Value> ids) {
    List<Vertex.Ref> refs = new ArrayList<>();
    for (Value id : ids) {
      refs.add(get(id.asInt()).ref());
    }
    return refs;
  }

  /** Whether all parents, strong and weak, pass a test. */
  static boolean allParents(Vertex vertex, Predicate<Vertex.Ref> test) {
    for (List<Vertex.Ref> refs : List.of(vertex.parents(), vertex.weakParents())) {
      for (Vertex.Ref ref : refs) {
        if (!test.test(ref)) {
          return false;
        }
      }
    }
    return true;
  }
}
