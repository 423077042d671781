package dev.lockstep.tools.terminal;

/** What a command's exit status means. */
public final class ExitCode {
  /** Everything checked holds. */
  public static final int OK = 0;

  /** A divergence, a violation, or a node that crashed or hung. */
  public static final int FAILED = 1;

  /** Bad usage or input, or nothing was checked. */
  public static final int BAD_INPUT = 2;

  private ExitCode() {}
}
