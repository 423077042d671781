package dev.lockstep.reference.internal.judging;

import dev.lockstep.reference.node.Event;
import dev.lockstep.reference.node.Ref;

/**
 * An event with the round that its creator was waiting to decide, and those of its parents.
 *
 * @param event the rest of it
 * @param birthRound from 1
 * @param selfBirthRound 0 in a first event
 * @param otherBirthRound 0 in a first event
 */
public record BornEvent(Event event, int birthRound, int selfBirthRound, int otherBirthRound) {
  public Ref ref() {
    return event.ref();
  }

  public int id() {
    return ref().id();
  }

  public int creator() {
    return ref().creator();
  }

  public int time() {
    return ref().stamp();
  }

  /** The self-parent's id, or 0. */
  public int self() {
    return event.selfParent() == null ? 0 : event.selfParent().id();
  }

  /** The other-parent's id, or 0. */
  public int other() {
    return event.otherParent() == null ? 0 : event.otherParent().id();
  }
}
