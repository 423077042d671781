package dev.lockstep.reference.internal.construction;

import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.dag.Link;
import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Message;
import dev.lockstep.reference.node.Vertex;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Rounds over reliable broadcast, which lets one vertex through per creator and round.
 *
 * @param committee who takes part
 * @param proposer makes this node's vertices
 * @param validity judges those of others
 * @param intake lets them into the DAG
 */
public record ReliableStructured(
    Committee committee, Proposer proposer, Validity<Vertex> validity, Intake intake)
    implements Structured {

  /** There is a path of strong edges. */
  public static final Link STRONG_PATH = (dag, from, to) -> hasStrongPath(from, to);

  public static ReliableStructured of(Committee committee) {
    return new ReliableStructured(
        committee,
        NextRound.of(committee),
        new FromCreator(new WellFormedVertex(Threshold.quorum(committee))),
        new UpToOwnRound());
  }

  private static boolean hasStrongPath(Entry from, Entry to) {
    // Depth first, and only through what observes the target: most searches never turn back.
    Deque<Entry> pending = new ArrayDeque<>(List.of(from));
    Set<Entry> visited = new HashSet<>();
    while (!pending.isEmpty()) {
      Entry vertex = pending.pop();
      if (vertex.id() == to.id()) {
        return true;
      }
      if (vertex.observes(to) && visited.add(vertex)) {
        Structured.strongParents(vertex).forEach(pending::push);
      }
    }
    return false;
  }

  /**
   * A broadcast is only as good as its sender: nobody speaks in another's name.
   *
   * @param shape judges the vertex itself
   */
  public record FromCreator(Validity<Vertex> shape) implements Validity<Vertex> {
    @Override
    public boolean accepts(int sender, Vertex vertex) {
      return sender == vertex.ref().creator() && shape.accepts(sender, vertex);
    }
  }

  /** A vertex of a round that this process has not reached waits in the buffer. */
  private static final class UpToOwnRound implements Intake {
    @Override
    public boolean isDue(Dag dag, int self, Message vertex) {
      return vertex.ref().creator() == self || vertex.ref().stamp() <= Structured.round(dag, self);
    }
  }
}
