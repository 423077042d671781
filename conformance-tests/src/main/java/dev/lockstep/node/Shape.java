package dev.lockstep.node;

/**
 * The DAGs that an implementation accepts at the level {@code safety}. Start from {@link #ANY}.
 *
 * @param construction the kind of DAG, such as {@code unreliable-structured}; "" for that of the
 *     protocol's spec. A protocol without a spec must name one.
 * @param ownParent whether every vertex needs a parent by its own creator
 * @param weakLinks whether a vertex may have parents below the round before its own
 * @param forks whether a creator may have two vertices in one round, or fork its events
 * @param firstRound 1, or 0 if there is no genesis and the vertices of round 0 are sent
 * @param stake whether it reads {@link Setup#stakes}, so that they may be unequal
 */
public record Shape(
    String construction,
    boolean ownParent,
    boolean weakLinks,
    boolean forks,
    int firstRound,
    boolean stake) {
  /** All that the protocol's construction allows. */
  public static final Shape ANY = new Shape("", false, true, true, 1, false);

  public Shape {
    if (firstRound != 0 && firstRound != 1) {
      throw new IllegalArgumentException("the first round is 0 or 1, not " + firstRound);
    }
  }

  public Shape withConstruction(String kind) {
    return new Shape(kind, ownParent, weakLinks, forks, firstRound, stake);
  }

  public Shape withOwnParent(boolean needed) {
    return new Shape(construction, needed, weakLinks, forks, firstRound, stake);
  }

  public Shape withWeakLinks(boolean allowed) {
    return new Shape(construction, ownParent, allowed, forks, firstRound, stake);
  }

  public Shape withForks(boolean allowed) {
    return new Shape(construction, ownParent, weakLinks, allowed, firstRound, stake);
  }

  public Shape withFirstRound(int round) {
    return new Shape(construction, ownParent, weakLinks, forks, round, stake);
  }

  public Shape withStake(boolean read) {
    return new Shape(construction, ownParent, weakLinks, forks, firstRound, read);
  }
}
