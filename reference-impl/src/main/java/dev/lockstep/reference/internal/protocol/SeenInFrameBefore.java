package dev.lockstep.reference.internal.protocol;

import dev.lockstep.reference.internal.construction.StronglySeen;
import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.ordering.VirtualVoting;
import java.util.List;

/**
 * What a Hashgraph witness references.
 *
 * @param seen finds the witnesses that it strongly sees
 */
public record SeenInFrameBefore(StronglySeen seen) implements VirtualVoting.References {
  @Override
  public List<Entry> of(Dag dag, Entry witness) {
    return seen.inFrame(dag, witness, witness.layer() - 1);
  }
}
