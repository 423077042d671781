package dev.lockstep.reference.internal.construction;

import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.node.Ref;
import java.util.List;

/**
 * An event is in the later of its parents' frames, or in the next if it strongly sees enough of
 * that frame's witnesses.
 *
 * @param seen finds those witnesses
 * @param quorum how many are enough
 */
public record RisingFrames(StronglySeen seen, Threshold quorum)
    implements UnreliableUnstructured.Frames {

  @Override
  public int frameOf(Dag dag, Entry event) {
    int frame = 1;
    for (Entry parent : event.parents()) {
      frame = Math.max(frame, parent.layer());
    }
    List<Ref> witnesses = seen.inFrame(dag, event, frame).stream().map(Entry::ref).toList();
    return quorum.isMetBy(witnesses) ? frame + 1 : frame;
  }
}
