package dev.lockstep.conformance;

import java.util.Locale;

/**
 * What {@link Level#SAFETY} reports besides Integrity and Total Order. Safe protocols differ on
 * these, so one fails a run only if {@link Harness#requiring} asks for it.
 */
public enum Property {
  /** After the network heals, every correct node goes on delivering. */
  PROGRESS,
  /** No vertex is delivered after one that builds on it. */
  CAUSAL,
  /** Once a call returns, the whole history of each delivered vertex is delivered. */
  COMPLETE;

  /** The name on the command line, such as {@code causal}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
