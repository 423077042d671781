package dev.lockstep.tools.verify;

import dev.lockstep.conformance.Level;
import dev.lockstep.conformance.Result;
import dev.lockstep.tools.terminal.ExitCode;
import dev.lockstep.trace.TraceSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A finished run, as every kind of report needs it.
 *
 * @param results those of the first traces, in their order; of all unless the run gave up
 * @param repeat the command that replays one result's trace
 */
public record Outcome(
    Level level,
    List<TraceSource> traces,
    List<Result> results,
    Timing timing,
    Function<Result, String> repeat) {
  /** The traces that were left after too many hangs. */
  public List<TraceSource> notReplayed() {
    return traces.subList(results.size(), traces.size());
  }

  /** Whether a trace passed at a level that judges only deliveries, and had none. */
  public static boolean isIdle(Result result) {
    return result.level() == Level.SAFETY && result.passed() && result.delivered() == 0;
  }

  /** A run that compared nothing has shown no fault, but is no pass. */
  public int exitCode() {
    if (failed().isEmpty()) {
      return ExitCode.OK;
    }
    boolean unchecked =
        failed().stream()
            .allMatch(
                result -> result.failure().orElseThrow().cause().equals(Result.NOTHING_COMPARED));
    return unchecked ? ExitCode.BAD_INPUT : ExitCode.FAILED;
  }

  public long steps() {
    return results.stream().mapToLong(Result::steps).sum();
  }

  public List<Result> failed() {
    return results.stream().filter(result -> !result.passed()).toList();
  }

  /**
   * The results of each protocol, in order of appearance. Those of other specs come under "spec".
   */
  public Map<String, List<Result>> byProtocol() {
    return results.stream()
        .collect(Collectors.groupingBy(Outcome::protocol, LinkedHashMap::new, Collectors.toList()));
  }

  /** The failures of each protocol and cause. The one at the earliest step leads each group. */
  public Collection<List<Result>> byCause() {
    Map<String, List<Result>> groups = new LinkedHashMap<>();
    for (Result result : failed()) {
      String key = protocol(result) + ": " + result.failure().orElseThrow().cause();
      groups.computeIfAbsent(key, k -> new ArrayList<>()).add(result);
    }
    groups.values().forEach(group -> group.sort(Comparator.comparingLong(Result::steps)));
    return groups.values();
  }

  public static List<String> unobserved(List<Result> results) {
    return results.stream()
        .flatMap(result -> result.unobserved().stream())
        .distinct()
        .sorted()
        .toList();
  }

  static String protocol(Result result) {
    return Objects.requireNonNullElse(result.protocolName(), "spec");
  }
}
