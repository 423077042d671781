package dev.lockstep.conformance.internal.search;

import dev.lockstep.node.Shape;

/** Where trials are played. */
public interface Bench {
  /** Returns once the trial has its outcome, even if the implementation never does. */
  void play(Trial trial);

  boolean hasWholeNodes();

  Shape shape();
}
