package dev.lockstep.tools.tlc;

import dev.lockstep.trace.State;
import dev.lockstep.value.Value;

/** An immutable state of one {@link Model}, so that a search can branch from it and come back. */
public interface ModelState {
  /** The value of a variable, hidden or not. Converting it takes time linear in its size. */
  Value variable(String name);

  /** The variables that traces hold. */
  State visible();

  /** TLC's 64-bit fingerprint, which honours the configuration's VIEW and SYMMETRY. */
  long fingerprint();

  /** A 64-bit fingerprint of every variable as it is. */
  long identity();

  /** Whether a variable is known, without a look inside it, to be the same in another state. */
  boolean shares(String variable, ModelState other);
}
