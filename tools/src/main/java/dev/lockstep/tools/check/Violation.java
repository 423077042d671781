package dev.lockstep.tools.check;

import dev.lockstep.tools.tlc.Obligations;
import dev.lockstep.trace.Trace;

/**
 * A counterexample.
 *
 * @param name the invariant or property, or {@link #DEADLOCK}
 */
public record Violation(String name, Trace trace) {
  public static final String DEADLOCK = Obligations.DEADLOCK;
}
