package dev.lockstep.conformance.internal.judge;

import dev.lockstep.node.Batch;
import java.util.List;

/** What a level demands of the batches that nodes deliver. */
public interface DeliveryRule {
  /**
   * Judges a node after a call, and throws a {@link Fault} if it must.
   *
   * @param batches all that the node has delivered
   * @param judged how many of them passed after earlier calls
   */
  void check(int process, List<Batch> batches, int judged);

  /** Nothing more is promised about this process. */
  default void corrupted(int process) {}
}
