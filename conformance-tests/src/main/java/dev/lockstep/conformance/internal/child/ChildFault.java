package dev.lockstep.conformance.internal.child;

/** A child process exited, reported an error, or broke the wire protocol. */
public final class ChildFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String key;
  private final String problem;

  ChildFault(String key, String problem) {
    super(problem, null, false, false);
    this.key = key;
    this.problem = problem;
  }

  /** What faults of this kind share. */
  public String key() {
    return key;
  }

  public String problem() {
    return problem;
  }
}
