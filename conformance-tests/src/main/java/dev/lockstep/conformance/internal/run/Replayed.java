package dev.lockstep.conformance.internal.run;

import dev.lockstep.conformance.internal.judge.Fault;
import dev.lockstep.conformance.internal.search.Tally;
import dev.lockstep.trace.State;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a run ended. The fields are those of the public result, which is made from this. */
public record Replayed(
    @Nullable String protocol,
    long steps,
    long length,
    long delivered,
    List<String> unobserved,
    List<String> situations,
    boolean lenient,
    Optional<Placed> fault,
    Tally tally) {
  Replayed with(Optional<Placed> found, Tally searched) {
    return new Replayed(
        protocol, steps, length, delivered, unobserved, situations, lenient, found, searched);
  }

  /** A fault, with the step at which it showed and what surrounded it. */
  public record Placed(
      Fault fault,
      long step,
      String call,
      List<String> reasons,
      List<String> before,
      State view,
      String stderr) {}
}
