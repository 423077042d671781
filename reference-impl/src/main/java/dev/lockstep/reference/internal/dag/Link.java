package dev.lockstep.reference.internal.dag;

/**
 * A rule that relates an entry to one in its history: has a strong path to it, sees it, and so on.
 */
@FunctionalInterface
public interface Link {
  /** There is a path, over edges of any kind. */
  Link OBSERVES = (dag, from, to) -> from.observes(to);

  boolean holds(Dag dag, Entry from, Entry to);
}
