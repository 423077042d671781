package dev.lockstep.tools.tlc.internal.cache;

/** Every shortcut that Lockstep takes. The argument for each stands in the class that it names. */
public enum Cache {
  /** What a name means, found once: {@link Sites}. */
  NAMES,
  /** The values of definitions: {@link Memo}. */
  VALUES,
  /** Arguments under a prime, evaluated once: {@link PrimedCall}. */
  PRIMES,
  /** Sets and functions of integers, searched by halves: {@link SortedValues}. */
  SORTING,
  /** Conjuncts of invariants that a step cannot have changed: {@code Invariants}. */
  INVARIANTS,
  /** The steps out of states that walks come back to: {@code KnownStates}. */
  STATES
}
