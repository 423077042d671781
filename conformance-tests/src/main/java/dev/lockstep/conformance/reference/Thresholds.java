package dev.lockstep.conformance.reference;

import dev.lockstep.node.Setup;
import dev.lockstep.reference.internal.dag.Threshold;
import java.util.function.ToIntFunction;

/** The usual ways to get a quorum wrong. */
final class Thresholds {
  private Thresholds() {}

  /** The same as N - F only where N = 3F + 1. */
  static Swap twoFPlusOne(Slot<?, Threshold> slot) {
    return creators(slot, setup -> 2 * setup.f() + 1);
  }

  static Swap creators(Slot<?, Threshold> slot, ToIntFunction<Setup> needed) {
    return slot.with((owner, setup) -> Threshold.creators(needed.applyAsInt(setup)));
  }

  static Swap countsVertices(Slot<?, Threshold> slot) {
    return slot.with((owner, setup) -> vertices -> vertices.size() >= setup.quorum());
  }
}
