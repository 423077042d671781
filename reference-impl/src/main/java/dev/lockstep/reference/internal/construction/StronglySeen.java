package dev.lockstep.reference.internal.construction;

import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.dag.Link;
import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.internal.dag.ThroughQuorum;
import dev.lockstep.reference.node.Committee;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the witnesses that an event strongly sees.
 *
 * @param stronglySees holds if a quorum of the event's ancestors, itself among them, sees one
 */
public record StronglySeen(Link stronglySees) {
  public static StronglySeen of(Committee committee) {
    return new StronglySeen(
        new ThroughQuorum(UnreliableUnstructured.SEES, Threshold.quorum(committee)));
  }

  public List<Entry> inFrame(Dag dag, Entry event, int frame) {
    List<Entry> seen = new ArrayList<>();
    for (Entry witness : dag.layer(frame)) {
      if (event.observes(witness) && stronglySees.holds(dag, event, witness)) {
        seen.add(witness);
      }
    }
    return seen;
  }
}
