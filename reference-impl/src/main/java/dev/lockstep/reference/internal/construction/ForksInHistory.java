package dev.lockstep.reference.internal.construction;

import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.dag.Strand;
import dev.lockstep.reference.node.Committee;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds forks where two histories meet: each parent knows those in its own.
 *
 * @param committee whose events to compare
 */
public record ForksInHistory(Committee committee) implements UnreliableUnstructured.Forks {
  @Override
  public Set<Integer> forkers(Dag dag, Entry event) {
    if (event.parents().isEmpty()) {
      return Set.of();
    }
    Entry self = event.parents().get(0);
    Entry other = event.parents().get(1);
    Set<Integer> forkers = new HashSet<>(self.forkers());
    forkers.addAll(other.forkers());
    for (int creator = 1; creator <= committee.size(); creator++) {
      // Unless the creator is known to fork, each side holds one line, on which a path is
      // self-ancestry. The new event extends its self-parent's, so the other may not be ahead.
      Entry mine = newest(dag, creator, self);
      Entry theirs = newest(dag, creator, other);
      if (mine != null
          && theirs != null
          && !mine.observes(theirs)
          && (creator == event.creator() || !theirs.observes(mine))) {
        forkers.add(creator);
      }
    }
    return Set.copyOf(forkers);
  }

  private static @Nullable Entry newest(Dag dag, int creator, Entry viewer) {
    Entry newest = null;
    for (Strand strand : dag.strandsOf(creator)) {
      Entry last = strand.lastIn(viewer.past());
      if (last != null && (newest == null || last.observes(newest))) {
        newest = last;
      }
    }
    return newest;
  }
}
