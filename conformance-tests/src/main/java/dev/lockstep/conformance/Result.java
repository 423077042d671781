package dev.lockstep.conformance;

import dev.lockstep.io.SafeText;
import dev.lockstep.node.Protocol;
import dev.lockstep.trace.State;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The result of replaying one trace.
 *
 * @param protocol the trace's protocol, or null if a spec adapter replayed it
 * @param steps the external steps that were replayed, a failing one included
 * @param length the external steps of the whole trace
 * @param delivered how many vertices the nodes delivered, summed over them
 * @param unobserved the variables that were not compared
 * @param situations the named situations that the replayed steps reach
 * @param lenient whether the trace's format loses some of a value's type, which then went
 *     uncompared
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
    Optional<Failure> failure) {

  public Result {
    unobserved = List.copyOf(unobserved);
    situations = List.copyOf(situations);
  }

  public boolean passed() {
    return failure.isEmpty();
  }

  /** The verdict as terminal-safe text, without a final line break. */
  public String message() {
    return failure
        .map(found -> FailureText.of(this, found))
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
    Set<Protocol> idle = EnumSet.allOf(Protocol.class);
    run.stream().filter(result -> result.delivered > 0).forEach(r -> idle.remove(r.protocol));
    return run.stream()
        .map(r -> r.level == Level.SAFETY && r.passed() && idle.contains(r.protocol) ? r.idle() : r)
        .toList();
  }

  private Result idle() {
    Failure nothing =
        Fault.diverged(
                "nothing delivered",
                "no node delivered a vertex in any " + protocol + " trace, so safety says nothing")
            .at(length, "the end of the trace", List.of(), List.of(), State.EMPTY, "");
    return new Result(
        trace,
        protocol,
        level,
        steps,
        length,
        0,
        unobserved,
        situations,
        lenient,
        Optional.of(nothing));
  }
}
