package dev.lockstep.node;

import java.util.List;

/**
 * A vertex as it travels between nodes. One that a node receives may be malformed.
 *
 * <p>A Hashgraph event is a vertex whose {@code round} is its time and whose {@code parents} are
 * the self-parent and then the other-parent, or none for a first event. In the other protocols the
 * order of parents means nothing, and process {@code p}'s genesis vertex, which all nodes start
 * with and none is sent, has id {@code p} and round 0.
 *
 * @param id positive, and otherwise as opaque as a content hash
 * @param block the payload; blocks may repeat, and an event without one has ""
 * @param parents the strong parents
 */
public record Vertex(
    int id, int creator, int round, String block, List<Ref> parents, List<Ref> weakParents) {

  /** A parent, with enough about it to judge a vertex before the parent itself arrives. */
  public record Ref(int id, int creator, int round) {}

  public Vertex {
    parents = List.copyOf(parents);
    weakParents = List.copyOf(weakParents);
  }

  /** How a later vertex refers to this one. */
  public Ref ref() {
    return new Ref(id, creator, round);
  }
}
