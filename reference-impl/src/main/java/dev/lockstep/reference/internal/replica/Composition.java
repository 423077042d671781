package dev.lockstep.reference.internal.replica;

import dev.lockstep.reference.internal.construction.Construction;
import dev.lockstep.reference.internal.delivery.Sequencer;
import dev.lockstep.reference.internal.ordering.Ordering;
import dev.lockstep.reference.internal.store.Recovery;
import dev.lockstep.reference.node.Committee;

/**
 * A protocol as a tree of rule objects. It holds no state of any node.
 *
 * @param <C> the kind of its construction
 * @param committee who takes part
 * @param construction builds the DAG
 * @param ordering picks anchors in it
 * @param delivery turns them into batches
 * @param recovery resumes after a restart
 */
public record Composition<C extends Construction<?>>(
    Committee committee, C construction, Ordering ordering, Sequencer delivery, Recovery recovery) {

  public static <C extends Construction<?>> Composition<C> of(
      Committee committee, C construction, Ordering ordering, Sequencer delivery) {
    return new Composition<>(committee, construction, ordering, delivery, Recovery.UNFINISHED_WORK);
  }
}
