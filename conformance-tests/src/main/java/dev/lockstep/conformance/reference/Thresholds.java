package dev.lockstep.conformance.reference;

import dev.lockstep.node.Setup;
import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.node.Committee;
import java.util.function.ToIntFunction;

/** The usual ways to get a quorum wrong. */
final class Thresholds {
  private Thresholds() {}

  /** The same as N - F only where N = 3F + 1. */
  static Swap twoFPlusOne(Slot<?, Threshold> slot) {
    return stake(slot, setup -> 2 * setup.f() + 1);
  }

  static Swap stake(Slot<?, Threshold> slot, ToIntFunction<Setup> needed) {
    return slot.with(
        (owner, setup) -> Threshold.stake(Compositions.committee(setup), needed.applyAsInt(setup)));
  }

  static Swap countsVertices(Slot<?, Threshold> slot) {
    return slot.with(
        (owner, setup) -> {
          Committee committee = Compositions.committee(setup);
          return vertices ->
              vertices.stream().mapToInt(vertex -> committee.stake(vertex.creator())).sum()
                  >= committee.quorum();
        });
  }
}
