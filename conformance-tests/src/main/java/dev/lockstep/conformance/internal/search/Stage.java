package dev.lockstep.conformance.internal.search;

import dev.lockstep.conformance.internal.play.Adapter;

/** The implementation, for the length of one trial. */
public interface Stage {
  /**
   * Copy 0 is for correct processes. Each twin has another, since a child knows nodes by number.
   */
  Adapter.OfProtocol adapter(int copy);

  /** Makes a call within the time limit, and turns what it throws into a {@link Fault}. */
  void guard(Runnable call);
}
