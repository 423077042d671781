package dev.lockstep.tools.tlc;

import java.util.List;

/**
 * What the configuration asks of a model, beyond what {@link Model#violated} checks.
 *
 * @param unchecked the properties and postconditions that only a whole run of TLC can decide
 * @param assumed the temporal conjuncts of the SPECIFICATION, such as fairness, which no step obeys
 *     or breaks by itself
 * @param mergesStates whether a VIEW or SYMMETRY makes one state stand for several
 */
public record Obligations(
    List<String> unchecked, List<String> assumed, Deadlock deadlock, boolean mergesStates) {
  /** The name of the violation that a state without a successor is. */
  public static final String DEADLOCK = "deadlock";

  /** What {@code CHECK_DEADLOCK} says. */
  public enum Deadlock {
    FORBIDDEN,
    ALLOWED,
    UNSTATED
  }
}
