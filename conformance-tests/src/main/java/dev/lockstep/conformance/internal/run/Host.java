package dev.lockstep.conformance.internal.run;

import dev.lockstep.conformance.internal.play.Adapter;
import java.time.Duration;
import java.util.function.Supplier;

/** Where an implementation runs: in this JVM, or in child processes. */
public interface Host {
  /** The implementation, for one trace. */
  record Lease(Adapter adapter, Supplier<String> stderr, Runnable abort, Runnable release) {}

  Lease lease(Duration stepTimeout);

  /** Ends whatever runs outside this JVM. */
  default void close() {}

  static Host of(Adapter adapter) {
    return stepTimeout -> new Lease(adapter, () -> "", () -> {}, () -> {});
  }
}
