package dev.lockstep.conformance;

import dev.lockstep.node.Node;
import dev.lockstep.node.Protocol;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Vertex;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The vertices whose content one node's adapter has been told, in one way or another. */
final class Acquaintance {
  private final Network network;
  private final Set<Integer> known = new HashSet<>();

  Acquaintance(Network network, Setup setup) {
    this.network = network;
    for (int p = 1; setup.protocol() != Protocol.HASHGRAPH && p <= setup.n(); p++) {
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
