package dev.lockstep.conformance.internal.judge;

/** The public levels, by the same names, for the layers that cannot see them. */
public enum Strictness {
  EXACT,
  ORDER,
  SAFETY
}
