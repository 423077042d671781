package dev.lockstep.reference.internal.slots;

import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Ref;
import java.util.function.BiPredicate;

/**
 * The listed structured construction.
 *
 * @param isNew whether a well-formed block is one that the node lacks
 * @param kept whether a block that arrives is kept
 * @param awaited whether a missing parent is waited for
 */
public record Listed(
    WellFormedList validity,
    BiPredicate<Window, Ref> isNew,
    Floor kept,
    Floor awaited,
    NextBlock proposer) {

  public static Listed of(Committee committee) {
    return new Listed(
        WellFormedList.of(committee),
        (window, ref) -> window.find(ref) == null && !window.buffer().containsKey(ref),
        Floor.ABOVE,
        Floor.ABOVE,
        NextBlock.of(committee));
  }

  boolean hasParents(Window window, Block block) {
    return block.parents().stream()
        .allMatch(it -> !awaited.spares(it.stamp(), window.floor()) || window.find(it) != null);
  }
}
