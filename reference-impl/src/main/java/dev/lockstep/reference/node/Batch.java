package dev.lockstep.reference.node;

import java.util.List;

/**
 * The output of one committed wave or decided frame.
 *
 * @param anchors the wave's leader, or the frame's famous witnesses in no particular order
 * @param messages what they bring, in delivery order
 */
public record Batch(List<Ref> anchors, List<Message> messages) {
  /** Copies the lists. */
  public Batch {
    anchors = List.copyOf(anchors);
    messages = List.copyOf(messages);
  }
}
