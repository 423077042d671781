package dev.lockstep.reference.internal.construction;

import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Vertex;
import java.util.List;

/**
 * Rounds over plain broadcast, with no genesis. Each vertex stands on one of its creator in the
 * round before, and forks are kept.
 *
 * @param committee who takes part
 * @param proposer makes this node's vertices
 * @param validity judges those of others, whoever relays them
 * @param intake lets them into the DAG
 */
public record ChainedStructured(
    Committee committee, Proposer proposer, Validity<Vertex> validity, Intake intake)
    implements Structured {

  /** The order of entry matters here, since a node links the fork that entered first. */
  private static final Intake LEAST_FORK_FIRST =
      new Intake() {
        @Override
        public boolean sortsReleased() {
          return true;
        }
      };

  public static ChainedStructured of(Committee committee) {
    return new ChainedStructured(
        committee, NextInChain.of(committee), WellChained.of(committee), LEAST_FORK_FIRST);
  }

  @Override
  public List<Vertex> genesis() {
    return List.of();
  }
}
