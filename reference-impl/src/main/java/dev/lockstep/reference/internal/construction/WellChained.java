package dev.lockstep.reference.internal.construction;

import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Ref;
import dev.lockstep.reference.node.Vertex;
import java.util.List;
import java.util.function.Predicate;

/**
 * A vertex of round 0 has no parents, and a later one passes three tests.
 *
 * @param rounds its parents are of the right rounds, and enough
 * @param chained one of the strong ones is its creator's
 * @param distinct no two have one creator
 */
public record WellChained(
    Validity<Vertex> rounds, Predicate<Vertex> chained, Predicate<List<Ref>> distinct)
    implements Validity<Vertex> {

  static WellChained of(Committee committee) {
    return new WellChained(
        new WellFormedVertex(Threshold.quorum(committee)),
        vertex -> vertex.strong().stream().anyMatch(it -> it.creator() == vertex.ref().creator()),
        parents -> parents.stream().map(Ref::creator).distinct().count() == parents.size());
  }

  @Override
  public boolean accepts(int sender, Vertex vertex) {
    return vertex.round() == 0
        ? vertex.parents().isEmpty()
        : rounds.accepts(sender, vertex) && chained.test(vertex) && distinct.test(vertex.parents());
  }
}
