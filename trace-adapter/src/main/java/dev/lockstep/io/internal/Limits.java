package dev.lockstep.io.internal;

/** Bounds on input, past which a reader refuses rather than run out of stack or heap. */
public final class Limits {
  /** Levels of nested values. */
  public static final int NESTING = 200;

  /** Bytes in one line, or in one state of a format that is not read by lines. */
  public static final int LINE_BYTES = 16 << 20;

  /** Digits in one integer. */
  public static final int DIGITS = 10_000;

  public static final String TOO_DEEP =
      "values are nested deeper than the limit of " + NESTING + " levels";
  public static final String TOO_LONG = "longer than the limit of " + (LINE_BYTES >> 20) + " MiB";

  private Limits() {}
}
