package dev.lockstep.reference.internal.construction;

import dev.lockstep.reference.node.Message;

/**
 * The rule that judges a message on receipt, before its parents need be there.
 *
 * @param <M> the messages it judges
 */
@FunctionalInterface
public interface Validity<M extends Message> {
  boolean accepts(int sender, M message);
}
