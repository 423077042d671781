package dev.lockstep.tools.tlc;

import java.util.List;

/**
 * What the configuration asks of a model, beyond what {@link Model#violated} checks.
 *
 * @param unchecked the properties and postconditions that only a whole run of TLC can decide
 * @param ignored what looks like a demand on each state or step, but is none to TLC
 * @param fairness the conjuncts of the SPECIFICATION that only an endless behaviour can break
 * @param mergesStates whether a VIEW or SYMMETRY makes one state stand for several
 */
public record Obligations(
    List<String> unchecked,
    List<String> ignored,
    List<String> fairness,
    Deadlock deadlock,
    boolean mergesStates) {
  /** The name of the violation that a state without a successor is. */
  public static final String DEADLOCK = "deadlock";

  /** What {@code CHECK_DEADLOCK} says. */
  public enum Deadlock {
    FORBIDDEN,
    ALLOWED,
    UNSTATED
  }
}
