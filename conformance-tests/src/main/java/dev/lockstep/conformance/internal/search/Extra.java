package dev.lockstep.conformance.internal.search;

import java.util.Locale;

/** The properties that safe variants differ on, by the public names. */
public enum Extra {
  PROGRESS,
  CAUSAL,
  COMPLETE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
