package dev.lockstep.tools.check;

/** How much of a model a check has seen. */
public sealed interface Extent {
  long states();

  /**
   * A breadth-first search.
   *
   * @param states the distinct ones
   * @param generated counts a state each time that it is reached
   * @param depth the states on the longest shortest path, or 0 if the search was cut short
   */
  record Search(long states, long generated, long depth) implements Extent {}

  /**
   * Random runs.
   *
   * @param states counts a state each time that it is reached
   * @param complete the runs that reached the model's goal
   */
  record Runs(long states, long runs, long complete) implements Extent {}
}
