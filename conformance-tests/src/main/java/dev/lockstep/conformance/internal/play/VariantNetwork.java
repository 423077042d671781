package dev.lockstep.conformance.internal.play;

import dev.lockstep.conformance.internal.script.Move;
import dev.lockstep.conformance.internal.script.VertexTable;
import dev.lockstep.node.Vertex;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the trace's schedule, but carries whatever the nodes make. Steps about a vertex that never
 * came to be are left out.
 */
final class VariantNetwork implements Network {
  private record Position(int creator, int round) {}

  private final VertexTable vertices;
  private final boolean reliable;
  private final Map<Integer, Vertex> sent = new HashMap<>();
  private final Set<Position> filled = new HashSet<>();

  VariantNetwork(VertexTable vertices) {
    this.vertices = vertices;
    this.reliable = vertices.construction().isReliable();
    vertices.all().forEach(this::send);
  }

  /** A step that the spec refuses has no id of its own, and a variant might take it. */
  @Override
  public boolean asksFor(Move move) {
    return !move.refused() && (move.other() == 0 || sent.containsKey(move.other()));
  }

  @Override
  public void made(Move move, Optional<Vertex> answer) {
    if (answer.isEmpty()) {
      return;
    }
    Vertex vertex = answer.get();
    Network.requireOwn(vertex, move.id(), move.process());
    send(vertex);
  }

  /** Byzantine processes can no more fake a parent or break reliable broadcast than in the spec. */
  @Override
  public void forged(int id) {
    Vertex vertex = vertices.get(id);
    boolean taken = reliable && filled.contains(new Position(vertices.sender(id), vertex.round()));
    if (!taken && VertexTable.allParents(vertex, this::exists)) {
      sent.put(id, vertex);
      filled.add(new Position(vertices.sender(id), vertex.round()));
    }
  }

  private boolean exists(Vertex.Ref parent) {
    Vertex vertex = sent.get(parent.id());
    return vertex != null && vertex.ref().equals(parent);
  }

  private void send(Vertex vertex) {
    sent.put(vertex.id(), vertex);
    filled.add(new Position(vertex.creator(), vertex.round()));
  }

  @Override
  public @Nullable Vertex carried(int id) {
    return sent.get(id);
  }

  @Override
  public List<Vertex> departures() {
    return sent.values().stream().filter(v -> !v.equals(vertices.get(v.id()))).toList();
  }

  @Override
  public int sender(int id) {
    return vertices.sender(id);
  }
}
