package dev.lockstep.reference.node;

import java.util.Collections;
import java.util.List;

/**
 * The processes 1 to {@code size}. Those that are Byzantine hold at most {@code faults} of the
 * stake.
 *
 * @param size N
 * @param faults F, with the total stake at least 3F + 1
 * @param stakes of each process, in order
 */
public record Committee(int size, int faults, List<Integer> stakes) {
  /** Refuses a committee that is too small for its faults. */
  public Committee {
    stakes = List.copyOf(stakes);
    long total = stakes.stream().mapToLong(Integer::longValue).sum();
    if (faults < 0 || total < 3L * faults + 1) {
      throw new IllegalArgumentException(
          total == size
              ? "a committee needs F >= 0 and N >= 3F + 1, but N = " + size + " and F = " + faults
              : "a committee needs F >= 0 and a stake of 3F + 1, but has "
                  + total
                  + " and F = "
                  + faults);
    } else if (stakes.size() != size || Collections.min(stakes) < 1 || total > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "a committee needs "
              + size
              + " stakes of at least 1 with a 32-bit sum, but has "
              + stakes);
    }
  }

  /** Each process has a stake of 1. */
  public Committee(int size, int faults) {
    this(size, faults, Collections.nCopies(Math.max(0, size), 1));
  }

  /**
   * The total stake less F. Not 2F + 1: of 5 or 6, two such sets may share only a faulty process.
   */
  public int quorum() {
    int total = 0;
    for (int stake : stakes) {
      total += stake;
    }
    return total - faults;
  }

  /** The stake of a process, or 0 if it is no member. */
  public int stake(int process) {
    return contains(process) ? stakes.get(process - 1) : 0;
  }

  /** Whether {@code process} is a member. */
  public boolean contains(int process) {
    return process >= 1 && process <= size;
  }
}
