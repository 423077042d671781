package dev.lockstep.reference.internal.slots;

/** A rule that says whether a round still counts. */
@FunctionalInterface
public interface Floor {
  Floor ABOVE = (round, floor) -> round > floor;

  boolean spares(int round, int floor);
}
