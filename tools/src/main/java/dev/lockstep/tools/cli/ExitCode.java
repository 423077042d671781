package dev.lockstep.tools.cli;

/** What a command's exit status means. */
final class ExitCode {
  /** Everything checked holds. */
  static final int OK = 0;

  /** A divergence, a violation, or a node that crashed or hung. */
  static final int FAILED = 1;

  /** Bad usage or input, or nothing was checked. */
  static final int BAD_INPUT = 2;

  private ExitCode() {}
}
