package dev.lockstep.node;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A vertex as it travels between nodes. One that a node receives may be malformed.
 *
 * <p>An event, as in Hashgraph, is a vertex whose {@code round} is its time and whose {@code
 * parents} are the self-parent and then the other-parent, or none for a first event. Elsewhere the
 * order of parents counts only where the protocol lists them, as Mysticeti does. Where there is a
 * genesis, process {@code p}'s vertex in it, which all nodes start with and none is sent, has id
 * {@code p} and round 0.
 *
 * @param id positive, and otherwise as opaque as a content hash
 * @param block the payload; blocks may repeat, and an event without one has ""
 * @param parents the strong parents, or the whole list
 * @param fields what else the protocol's vertex has, such as Mysticeti's {@code time}
 */
public record Vertex(
    int id,
    int creator,
    int round,
    String block,
    List<Ref> parents,
    List<Ref> weakParents,
    Map<String, Integer> fields) {

  /** A parent, with enough about it to judge a vertex before the parent itself arrives. */
  public record Ref(int id, int creator, int round) {}

  public Vertex {
    parents = List.copyOf(parents);
    weakParents = List.copyOf(weakParents);
    // A JSON mapper passes null for what a message leaves out.
    fields = Map.copyOf(Objects.requireNonNullElse(fields, Map.of()));
  }

  public Vertex(
      int id, int creator, int round, String block, List<Ref> parents, List<Ref> weakParents) {
    this(id, creator, round, block, parents, weakParents, Map.of());
  }

  /** How a later vertex refers to this one. */
  public Ref ref() {
    return new Ref(id, creator, round);
  }
}
