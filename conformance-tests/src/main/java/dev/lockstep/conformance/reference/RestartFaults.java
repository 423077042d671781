package dev.lockstep.conformance.reference;

import dev.lockstep.reference.internal.dag.Cut;
import dev.lockstep.reference.internal.store.Recovery;
import dev.lockstep.reference.internal.store.Store;
import java.util.List;
import java.util.function.Consumer;

/** Mistakes in what a node keeps across a restart, and in what it rebuilds. */
final class RestartFaults {
  private RestartFaults() {}

  /** What the node had only in memory is gone before it reads its store. */
  static Swap loses(Consumer<Store> loss) {
    return Slot.RECOVERY.with(
        (protocol, setup) ->
            store -> {
              loss.accept(store);
              return protocol.recovery().read(store);
            });
  }

  static Swap forgetsWhatWasSequenced() {
    return loses(store -> store.setSequenced(Cut.below(store.dag().layer(0))));
  }

  static Swap leavesBufferUnindexed() {
    return Slot.RECOVERY.with(
        (protocol, setup) ->
            store -> new Recovery.Backlog(List.of(), protocol.recovery().read(store).unordered()));
  }

  static Swap doesNotRecount() {
    return Slot.RECOVERY.with(
        (protocol, setup) ->
            store -> new Recovery.Backlog(protocol.recovery().read(store).buffered(), List.of()));
  }
}
