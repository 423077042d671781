package dev.lockstep.conformance.internal.search;

import dev.lockstep.node.Vertex;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;

/**
 * A few rounds in which the processes are split over one vertex: some link all that supports it,
 * and the rest as little as they can. So its support ends up near whatever threshold there is.
 */
final class Contest {
  private final Vertex.Ref target;
  private final int hidden;
  private final int open;
  private final int length;
  private final double keen;
  private final double keenLater;

  /** For each vertex with a strong path to the target, the creators along those paths. */
  private final Map<Integer, Long> backers = new HashMap<>();

  /**
   * Support spreads within a round or two, so for most of a long wave the vertex must be hidden.
   */
  Contest(Vertex.Ref target, int wave, Random random) {
    this(
        target,
        random.nextInt(5) == 0 ? random.nextInt(5) : Math.max(0, wave - 2 - random.nextInt(2)),
        random.nextInt(1, 3),
        random);
  }

  private Contest(Vertex.Ref target, int hidden, int open, Random random) {
    this.target = target;
    this.hidden = hidden;
    this.open = open;
    this.length = hidden + open + random.nextInt(1, 6);
    this.keen = Cast.oneOf(random, 0.15, 0.35, 0.6, 0.8);
    this.keenLater = Cast.oneOf(random, 0, 0, 0.25);
    backers.put(target.id(), 1L << target.creator());
  }

  /** One in which all shun the vertex up to this round, and for a while after it. */
  static Contest lost(Vertex.Ref target, int round, Random random) {
    return new Contest(target, Math.max(0, round - target.round()) + 2, 0, random);
  }

  Vertex.Ref target() {
    return target;
  }

  boolean isOver(int round) {
    return round > target.round() + length;
  }

  /** Whether the maker of a vertex of this round is for the target. */
  boolean wins(int round, Random random) {
    int age = round - target.round();
    return age > hidden && random.nextDouble() < (age <= hidden + open ? keen : keenLater);
  }

  int support(int id) {
    return Long.bitCount(backers.getOrDefault(id, 0L));
  }

  void note(Draft draft) {
    long all = 0;
    for (Vertex.Ref parent : draft.vertex().parents()) {
      all |= parent.round() == draft.round() - 1 ? backers.getOrDefault(parent.id(), 0L) : 0;
    }
    if (all != 0) {
      backers.put(draft.id(), all | 1L << draft.creator());
    }
  }
}
