package dev.lockstep.conformance.internal.script;

import dev.lockstep.io.InputException;
import dev.lockstep.node.Vertex;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The vertices of a trace so far, malformed ones included, in the order they were made. */
public final class VertexTable {
  private final Construction construction;
  private final int processes;
  private final Map<Integer, Vertex> vertices = new LinkedHashMap<>();
  private final List<Vertex> wellFormed = new ArrayList<>();
  private final Map<Integer, Integer> malformedSenders = new HashMap<>();

  /** Starts from the spec's initial table, which must hold just the construction's genesis. */
  VertexTable(Construction construction, int processes, TlaFunction initial) {
    this.construction = construction;
    this.processes = processes;
    SpecState.requireInitial(
        initial.size() == (construction.hasGenesis() ? processes : 0), "vertex");
    for (int p = 1; p <= initial.size(); p++) {
      Vertex genesis = read(p, initial.apply(Value.of(p)));
      SpecState.requireInitial(genesis.equals(construction.genesis(p)), "vertex");
      vertices.put(p, genesis);
    }
  }

  public Construction construction() {
    return construction;
  }

  public Collection<Vertex> all() {
    return vertices.values();
  }

  /** Without genesis. */
  public List<Vertex> wellFormed() {
    return wellFormed;
  }

  /** A vertex, whether well-formed or not. */
  public Vertex get(int id) {
    Vertex vertex = vertices.get(id);
    if (vertex == null) {
      throw new InputException("no earlier step makes vertex " + id);
    }
    return vertex;
  }

  public boolean contains(int id) {
    return vertices.containsKey(id);
  }

  public boolean isGenesis(int id) {
    return construction.hasGenesis() && id >= 1 && id <= processes;
  }

  boolean isMalformed(int id) {
    return malformedSenders.containsKey(id);
  }

  public int sender(int id) {
    return malformedSenders.getOrDefault(id, get(id).creator());
  }

  public void add(int id, Value record) {
    enter(id, record);
    wellFormed.add(get(id));
  }

  private void enter(int id, Value record) {
    if (id < 1 || vertices.containsKey(id)) {
      throw new InputException("id " + id + " is not a fresh, positive id");
    }
    vertices.put(id, read(id, record));
  }

  void addMalformed(int id, Value message) {
    enter(id, message.field("vertex"));
    malformedSenders.put(id, message.field("sender").asInt());
  }

  private Vertex read(int id, Value record) {
    return construction.layout().read(id, record, parent -> get(parent).ref());
  }

  /** Whether all parents, strong and weak, pass a test. */
  public static boolean allParents(Vertex vertex, Predicate<Vertex.Ref> test) {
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
