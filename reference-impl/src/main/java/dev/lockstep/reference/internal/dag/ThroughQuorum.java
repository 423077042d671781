package dev.lockstep.reference.internal.dag;

import dev.lockstep.reference.node.Ref;
import java.util.ArrayList;
import java.util.List;

/**
 * Holds if a quorum of the entries that {@code from} observes are linked to {@code to}. Over
 * approving it is ratifying; over seeing it is strongly seeing.
 *
 * @param link holds only where there is a path
 * @param quorum how many must be linked
 */
public record ThroughQuorum(Link link, Threshold quorum) implements Link {
  @Override
  public boolean holds(Dag dag, Entry from, Entry to) {
    List<Ref> linked = new ArrayList<>();
    for (Strand strand : dag.strands()) {
      // The newest entry answers at once, unless it has learnt of a fork that older ones had not.
      Entry entry = strand.lastIn(from.past());
      while (entry != null && entry.observes(to)) {
        if (link.holds(dag, entry, to)) {
          linked.add(entry.ref());
          break;
        }
        entry = strand.before(entry);
      }
    }
    return quorum.isMetBy(linked);
  }
}
