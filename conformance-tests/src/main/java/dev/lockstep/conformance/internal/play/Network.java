package dev.lockstep.conformance.internal.play;

import dev.lockstep.conformance.internal.judge.Fault;
import dev.lockstep.conformance.internal.script.Move;
import dev.lockstep.node.Vertex;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides which vertex travels under each id of the trace. */
public interface Network {
  /** The part of a failure that is about a node's own vertex. */
  String MADE = "the vertex it makes";

  /** Whether the node is asked for the vertex of this step. */
  boolean asksFor(Move move);

  /** Takes a node's answer, or throws a {@link Fault}. */
  void made(Move move, Optional<Vertex> vertex);

  /** A Byzantine process has made the spec's vertex of this id. */
  void forged(int id);

  /** The vertex, or null if none was sent under this id. */
  @Nullable Vertex carried(int id);

  int sender(int id);

  default boolean isSentByCreator(int id) {
    Vertex vertex = carried(id);
    return vertex != null && sender(id) == vertex.creator();
  }

  /** The vertices that nodes have made in place of the spec's, or where the spec makes none. */
  List<Vertex> departures();

  /** What is asked of a vertex at every level. */
  static void requireOwn(Vertex vertex, int id, int process) {
    if (vertex.id() != id || vertex.creator() != process) {
      throw Fault.diverged("vertex has other id or creator", "a node must use the id it is given")
          .in(MADE)
          .comparing(
              "id " + id + ", creator " + process,
              "id " + vertex.id() + ", creator " + vertex.creator());
    }
  }
}
