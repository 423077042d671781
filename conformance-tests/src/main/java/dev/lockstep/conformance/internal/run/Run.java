package dev.lockstep.conformance.internal.run;

import dev.lockstep.conformance.internal.judge.Fault;

/** One trace or trial against one implementation. */
public interface Run<R> {
  /** Replays the trace. Every call into the implementation goes through the time limit. */
  R play(TimeLimit<?> limit);

  /** The result when a call never returned. Another thread than the stuck one asks for it. */
  R cutShort(Fault fault);

  /** Lets go of the implementation, which has used up the heap. */
  default void shed() {}
}
