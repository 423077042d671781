package dev.lockstep.reference.internal.protocol;

import dev.lockstep.reference.internal.construction.Intake;
import dev.lockstep.reference.internal.construction.NextAfterJump;
import dev.lockstep.reference.internal.construction.ReliableStructured;
import dev.lockstep.reference.internal.construction.Structured;
import dev.lockstep.reference.internal.construction.Validity;
import dev.lockstep.reference.internal.construction.WellFormedVertex;
import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.dag.Link;
import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.internal.delivery.SubDag;
import dev.lockstep.reference.internal.ordering.Gpc;
import dev.lockstep.reference.internal.replica.Composition;
import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Vertex;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Bullshark on Narwhal's certified DAG. It reads like {@code NarwhalBullshark.tla}.
 *
 * @param schedule the process that leads each wave w, in round 2w
 * @param votes the stake that decides a wave
 * @param gcDepth how many rounds below the leader before it a batch may reach
 * @param tusk whether a vote counts only once a vertex two rounds above it observes it
 * @param losesPassedOver whether a vertex is lost once a later one of its creator is delivered
 */
public record NarwhalBullshark(
    IntUnaryOperator schedule, int votes, int gcDepth, boolean tusk, boolean losesPassedOver) {

  public Composition<Structured> among(Committee committee) {
    Threshold quorum = Threshold.quorum(committee);
    return Composition.of(
        committee,
        new ReliableStructured(
            committee,
            new NextAfterJump(quorum, quorum),
            new ReliableStructured.FromCreator(new NoWeakLinks(new WellFormedVertex(quorum))),
            Intake.AFTER_PARENTS),
        // With no weak links, every path is strong.
        Gpc.of(this::leaders, this::polls, Link.OBSERVES, Threshold.stake(committee, votes)),
        new SubDag(
            (previous, leader) -> previous - gcDepth,
            (vertex, newest) -> losesPassedOver && vertex.layer() <= newest,
            new SubDag.DepthFirst(Comparator.comparingInt(Entry::id))));
  }

  private List<Entry> leaders(Dag dag, int wave) {
    int leader = schedule.applyAsInt(wave);
    return dag.layer(2 * wave).stream().filter(vertex -> vertex.creator() == leader).toList();
  }

  private List<Gpc.Poll> polls(Entry added, int self) {
    if (added.layer() % 2 == 0) {
      return List.of();
    }
    return List.of(
        tusk
            ? new Gpc.Poll(added.layer() / 2 - 1, parentsOf(added.parents()))
            : new Gpc.Poll(added.layer() / 2, List.of(added)));
  }

  private static List<Entry> parentsOf(List<Entry> vertices) {
    return vertices.stream().flatMap(vertex -> vertex.parents().stream()).distinct().toList();
  }

  /**
   * All parents are of the round before.
   *
   * @param strong judges them
   */
  public record NoWeakLinks(Validity<Vertex> strong) implements Validity<Vertex> {
    @Override
    public boolean accepts(int sender, Vertex vertex) {
      return vertex.weak().isEmpty() && strong.accepts(sender, vertex);
    }
  }
}
