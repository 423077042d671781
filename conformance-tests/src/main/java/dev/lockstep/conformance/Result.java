package dev.lockstep.conformance;

import dev.lockstep.conformance.internal.judge.Fault;
import dev.lockstep.conformance.internal.run.Replayed;
import dev.lockstep.io.SafeText;
import dev.lockstep.node.Protocol;
import dev.lockstep.trace.State;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The result of replaying one trace.
 *
 * @param protocol the trace's protocol, if it is a {@link Protocol} and no spec adapter replayed it
 * @param steps the external steps that were replayed, a failing one included
 * @param length the external steps of the whole trace
 * @param delivered how many vertices the nodes delivered, summed over them
 * @param unobserved the variables that were not compared
 * @param situations the named situations that the replayed steps reach
 * @param lenient whether the trace's format loses some of a value's type, which then went
 *     uncompared
 * @param protocolName the name of any protocol, or null if a spec adapter replayed the trace
 * @param evidence what the search at {@link Level#SAFETY} checked besides
 */
public record Result(
    String trace,
    @Nullable Protocol protocol,
    Level level,
    long steps,
    long length,
    long delivered,
    List<String> unobserved,
    List<String> situations,
    boolean lenient,
    Optional<Failure> failure,
    @Nullable String protocolName,
    Evidence evidence) {
  /** The {@link Failure#cause} of a run in which only one process ever delivered. */
  public static final String NOTHING_COMPARED = "nothing compared";

  public Result {
    unobserved = List.copyOf(unobserved);
    situations = List.copyOf(situations);
  }

  public Result(
      String trace,
      @Nullable Protocol protocol,
      Level level,
      long steps,
      long length,
      long delivered,
      List<String> unobserved,
      List<String> situations,
      boolean lenient,
      Optional<Failure> failure) {
    this(
        trace,
        protocol,
        level,
        steps,
        length,
        delivered,
        unobserved,
        situations,
        lenient,
        failure,
        protocol == null ? null : protocol.toString(),
        Evidence.NONE);
  }

  static Result of(String trace, Level level, Replayed run) {
    String name = run.protocol();
    return new Result(
        trace,
        name == null ? null : Protocol.named(name).orElse(null),
        level,
        run.steps(),
        run.length(),
        run.delivered(),
        run.unobserved(),
        run.situations(),
        run.lenient(),
        run.fault().map(Failure::of),
        name,
        Evidence.of(run.tally()));
  }

  public boolean passed() {
    return failure.isEmpty();
  }

  /** The verdict as terminal-safe text, without a final line break. */
  public String message() {
    return failure
        .map(found -> found.text(trace, length))
        .orElseGet(() -> SafeText.line(trace) + " passed");
  }

  /** The verdict, with a command that repeats it. */
  public String message(String repeat) {
    return message() + "\n  repeat: " + SafeText.line(repeat);
  }

  /**
   * Completes {@link Level#SAFETY} for a whole run: if no trace of a protocol had anything
   * delivered, or no two outputs compared, all of them fail. A single trace may be too short for a
   * variant that commits later.
   */
  public static List<Result> requireDelivery(List<Result> run) {
    Set<@Nullable String> delivering = new HashSet<>();
    Set<@Nullable String> comparing = new HashSet<>();
    for (Result result : run) {
      if (result.delivered > 0 || result.evidence.delivered() > 0) {
        delivering.add(result.protocolName);
      }
      if (result.evidence.compared() > 0 || (result.evidence.dags() == 0 && result.delivered > 0)) {
        comparing.add(result.protocolName);
      }
    }
    return run.stream()
        .map(
            r ->
                r.level == Level.SAFETY
                        && r.passed()
                        && r.protocolName != null
                        && !comparing.contains(r.protocolName)
                    ? r.idle(delivering.contains(r.protocolName))
                    : r)
        .toList();
  }

  private Result idle(boolean oneDelivers) {
    Fault nothing =
        oneDelivers
            ? Fault.diverged(
                NOTHING_COMPARED,
                "no two processes delivered in any one "
                    + protocolName
                    + " DAG, so no two outputs were compared and nothing was checked")
            : Fault.diverged(
                "nothing delivered",
                "no node delivered a vertex in any "
                    + protocolName
                    + " trace, so safety says nothing");
    Replayed.Placed placed =
        new Replayed.Placed(
            nothing, length, "the end of the trace", List.of(), List.of(), State.EMPTY, "");
    return new Result(
        trace,
        protocol,
        level,
        steps,
        length,
        delivered,
        unobserved,
        situations,
        lenient,
        Optional.of(Failure.of(placed)),
        protocolName,
        evidence);
  }
}
