package dev.lockstep.reference.node;

/**
 * The processes 1 to {@code size}, of which at most {@code faults} may be Byzantine.
 *
 * @param size N
 * @param faults F, with N at least 3F + 1
 */
public record Committee(int size, int faults) {
  /** Refuses a committee that is too small for its faults. */
  public Committee {
    if (faults < 0 || size < 3 * faults + 1) {
      throw new IllegalArgumentException(
          "a committee needs F >= 0 and N >= 3F + 1, but N = " + size + " and F = " + faults);
    }
  }

  /** N - F. Not 2F + 1: at N = 5 and 6, two sets of that size may share only a faulty process. */
  public int quorum() {
    return size - faults;
  }

  /** Whether {@code process} is a member. */
  public boolean contains(int process) {
    return process >= 1 && process <= size;
  }
}
