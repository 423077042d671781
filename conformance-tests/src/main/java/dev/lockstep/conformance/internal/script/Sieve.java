package dev.lockstep.conformance.internal.script;

import dev.lockstep.node.Shape;
import dev.lockstep.node.Vertex;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Keeps back the vertices of a trace that do not have an implementation's shape, and all that
 * builds on them. Of two forks the one made first passes, wherever it arrives first.
 */
public final class Sieve {
  private final VertexTable vertices;
  private final Shape shape;
  private final Map<Integer, Optional<Vertex>> sifted = new HashMap<>();
  private final Set<List<Integer>> filled = new HashSet<>();

  public Sieve(VertexTable vertices, Shape shape) {
    this.vertices = vertices;
    this.shape = shape;
  }

  /** The vertex, without its weak parents if those are not wanted. */
  public Optional<Vertex> pass(Vertex vertex) {
    while (!sifted.containsKey(vertex.id())) {
      Vertex next = vertices.wellFormed().get(sifted.size());
      sifted.put(next.id(), Optional.of(trimmed(next)).filter(this::fits));
    }
    return sifted.get(vertex.id());
  }

  private Vertex trimmed(Vertex v) {
    return shape.weakLinks()
        ? v
        : new Vertex(v.id(), v.creator(), v.round(), v.block(), v.parents(), List.of(), v.fields());
  }

  private boolean fits(Vertex vertex) {
    List<Vertex.Ref> parents = vertex.parents();
    boolean events = vertices.construction().layout() == Layout.EVENTS;
    int position = !events ? vertex.round() : parents.isEmpty() ? 0 : parents.get(0).id();
    return VertexTable.allParents(
            vertex,
            parent ->
                vertices.isGenesis(parent.id())
                    || sifted.getOrDefault(parent.id(), Optional.empty()).isPresent())
        && (!shape.ownParent()
            || parents.isEmpty()
            || parents.stream().anyMatch(parent -> parent.creator() == vertex.creator()))
        && (shape.forks() || filled.add(List.of(vertex.creator(), position)));
  }
}
