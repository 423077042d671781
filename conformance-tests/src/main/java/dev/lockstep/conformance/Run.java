package dev.lockstep.conformance;

/** One trace against one implementation. */
interface Run {
  /** Replays the trace. Every call into the implementation goes through the watch. */
  Result play(Watch watch);

  /** The result when a call never returned. Another thread than the stuck one asks for it. */
  Result cutShort(Fault fault);

  /** Lets go of the implementation, which has used up the heap. */
  default void shed() {}
}
