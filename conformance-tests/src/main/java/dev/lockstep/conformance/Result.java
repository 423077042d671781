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
    @Nullable String protocolName) {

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
        protocol == null ? null : protocol.toString());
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
        name);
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
   * delivered, all of them fail. A single trace may be too short for a variant that commits later.
   */
  public static List<Result> requireDelivery(List<Result> run) {
    Set<@Nullable String> delivering = new HashSet<>();
    run.stream()
        .filter(result -> result.delivered > 0)
        .forEach(r -> delivering.add(r.protocolName));
    return run.stream()
        .map(
            r ->
                r.level == Level.SAFETY
                        && r.passed()
                        && r.protocolName != null
                        && !delivering.contains(r.protocolName)
                    ? r.idle()
                    : r)
        .toList();
  }

  private Result idle() {
    Fault nothing =
        Fault.diverged(
            "nothing delivered",
            "no node delivered a vertex in any " + protocolName + " trace, so safety says nothing");
    Replayed.Placed placed =
        new Replayed.Placed(
            nothing, length, "the end of the trace", List.of(), List.of(), State.EMPTY, "");
    return of(
        trace,
        level,
        new Replayed(
            protocolName, steps, length, 0, unobserved, situations, lenient, Optional.of(placed)));
  }
}
