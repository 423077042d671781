package dev.lockstep.conformance.internal.play;

import dev.lockstep.conformance.internal.script.VertexTable;
import dev.lockstep.node.Node;
import dev.lockstep.node.Vertex;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The vertices whose content one node's adapter has been told, in one way or another. */
final class KnownVertices {
  private final Network network;
  private final Set<Integer> known = new HashSet<>();

  KnownVertices(Network network, VertexTable vertices) {
    this.network = network;
    for (int p = 1; vertices.isGenesis(p); p++) {
      known.add(p);
    }
  }

  void made(Vertex vertex) {
    known.add(vertex.id());
  }

  /** Introduces the unknown ancestors of a vertex that is about to be sent, parents first. */
  void prepare(Vertex sent, Node node) {
    if (!known.add(sent.id())) {
      return;
    }
    Deque<Vertex> path = new ArrayDeque<>(List.of(sent));
    while (!path.isEmpty()) {
      Vertex stranger = unknownParent(path.getLast());
      if (stranger != null) {
        path.addLast(stranger);
      } else if (path.size() > 1) {
        node.introduce(path.removeLast());
      } else {
        path.clear();
      }
    }
  }

  /** A variant may name a parent that does not exist, and that one is passed over. */
  private @Nullable Vertex unknownParent(Vertex vertex) {
    for (List<Vertex.Ref> refs : List.of(vertex.parents(), vertex.weakParents())) {
      for (Vertex.Ref ref : refs) {
        Vertex parent = known.contains(ref.id()) ? null : network.carried(ref.id());
        if (parent != null) {
          known.add(ref.id());
          return parent;
        }
      }
    }
    return null;
  }
}
