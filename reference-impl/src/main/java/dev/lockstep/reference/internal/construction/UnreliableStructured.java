package dev.lockstep.reference.internal.construction;

import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.dag.Link;
import dev.lockstep.reference.internal.dag.Strand;
import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.internal.dag.ThroughQuorum;
import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Vertex;
import java.util.List;

/**
 * Rounds over plain broadcast. A Byzantine process may fill a position many times; ratification
 * picks one of its vertices at most.
 *
 * @param committee who takes part
 * @param proposer makes this node's vertices
 * @param validity judges those of others, whoever relays them
 * @param intake lets them into the DAG
 */
public record UnreliableStructured(
    Committee committee, Proposer proposer, Validity<Vertex> validity, Intake intake)
    implements Structured {

  /** Observes the vertex, and nothing that equivocates with it. */
  public static final Link APPROVES = UnreliableStructured::approves;

  public static UnreliableStructured of(Committee committee) {
    return new UnreliableStructured(
        committee,
        NextRound.of(committee),
        new WellFormedVertex(Threshold.quorum(committee)),
        Intake.AFTER_PARENTS);
  }

  /** Observes a quorum that approves the vertex. */
  public static Link ratifies(Committee committee) {
    return new ThroughQuorum(APPROVES, Threshold.quorum(committee));
  }

  private static boolean approves(Dag dag, Entry from, Entry to) {
    for (Strand strand : dag.strandsOf(to.creator())) {
      // If the oldest vertex that `to` does not observe is no rival, none after it is.
      List<Entry> later = strand.outside(to.past());
      if (!later.isEmpty() && from.observes(later.get(0)) && !later.get(0).observes(to)) {
        return false;
      }
    }
    return from.observes(to);
  }
}
