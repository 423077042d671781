package dev.lockstep.tools.walk;

/** Why a walk stops. */
public enum Ending {
  /** The spec's {@code Goal} holds. */
  GOAL,
  /** It is as long as was asked for. */
  DEPTH,
  /** No action is enabled. */
  STUCK,
  /** The {@code Goal} still does not hold after {@link Job#MOST_STEPS} steps. */
  GAVE_UP,
  /** An invariant is violated, or TLC could not evaluate the next step. */
  BROKEN
}
