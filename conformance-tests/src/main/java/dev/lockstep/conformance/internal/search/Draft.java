package dev.lockstep.conformance.internal.search;

import dev.lockstep.node.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/**
 * A vertex and where it comes from. In a {@link Plan} its parents are a wish: what its maker is to
 * have seen.
 */
record Draft(Vertex vertex, Origin origin, int sender) {
  /** Who makes a vertex. */
  enum Origin {
    CORRECT,
    /** One of two copies of a node that share a Byzantine identity. */
    TWIN,
    OTHER_TWIN,
    /** The search, in a Byzantine process's name. */
    FORGED,
    /** The search, with no regard for the rules. Only whole nodes are sent these. */
    GARBLED;

    boolean isTwin() {
      return this == TWIN || this == OTHER_TWIN;
    }
  }

  private static final List<String> BLOCKS = List.of("tx-a", "tx-b", "tx-c");

  /** Ids have no pattern. */
  static int drawId(Random random) {
    return random.nextInt(1 << 16, Integer.MAX_VALUE);
  }

  /** Blocks repeat, but never so that two forks have equal content. */
  static Draft of(
      Form form,
      int id,
      Origin origin,
      int creator,
      int round,
      List<Vertex.Ref> parents,
      List<Vertex.Ref> weak) {
    String block =
        origin == Origin.CORRECT || !form.shape().forks()
            ? BLOCKS.get(id % BLOCKS.size())
            : "forged-" + id;
    Map<String, Integer> fields =
        form.listsParents() ? Map.of(Form.TIME, 10 * round + id % 25) : Map.of();
    return new Draft(new Vertex(id, creator, round, block, parents, weak, fields), origin, creator);
  }

  int id() {
    return vertex.id();
  }

  int creator() {
    return vertex.creator();
  }

  int round() {
    return vertex.round();
  }

  /** Strong and weak. */
  List<Vertex.Ref> links() {
    if (vertex.weakParents().isEmpty()) {
      return vertex.parents();
    }
    List<Vertex.Ref> links = new ArrayList<>(vertex.parents());
    links.addAll(vertex.weakParents());
    return links;
  }

  Draft with(Vertex other) {
    return new Draft(other, origin, sender);
  }

  Draft withParents(List<Vertex.Ref> parents, List<Vertex.Ref> weak) {
    return with(
        new Vertex(id(), creator(), round(), vertex.block(), parents, weak, vertex.fields()));
  }

  /** With its own position, its sender and each parent's position renumbered. */
  Draft moved(IntUnaryOperator process, int rounds) {
    Function<List<Vertex.Ref>, List<Vertex.Ref>> move =
        refs ->
            refs.stream()
                .map(
                    ref ->
                        new Vertex.Ref(
                            ref.id(), process.applyAsInt(ref.creator()), ref.round() + rounds))
                .toList();
    return new Draft(
        new Vertex(
            id(),
            process.applyAsInt(creator()),
            round() + rounds,
            vertex.block(),
            move.apply(vertex.parents()),
            move.apply(vertex.weakParents()),
            vertex.fields()),
        origin,
        process.applyAsInt(sender));
  }
}
