package dev.lockstep.tools.verify;

import dev.lockstep.conformance.Evidence;
import dev.lockstep.conformance.Failure;
import dev.lockstep.conformance.Level;
import dev.lockstep.conformance.Result;
import dev.lockstep.trace.TraceSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code verify --json} prints.
 *
 * @param search what the search checked; null unless the level is safety
 * @param leftOut how many of the traces given are of other protocols
 */
public record OutcomeJson(
    int traces,
    long steps,
    int failed,
    String level,
    List<String> unobserved,
    long nothingDelivered,
    @Nullable Map<String, Object> search,
    int leftOut,
    List<String> notReplayed,
    List<TraceResult> results) {

  /** One trace. */
  public record TraceResult(
      String trace,
      @Nullable String protocol,
      boolean passed,
      long steps,
      long length,
      long delivered,
      List<String> unobserved,
      boolean lenient,
      List<String> situations,
      @Nullable TraceFailure failure) {}

  /** How a trace failed. */
  public record TraceFailure(
      String kind,
      String cause,
      long step,
      String call,
      int node,
      int otherNode,
      String part,
      String expected,
      String actual,
      String message,
      String repeat) {}

  public static OutcomeJson of(Outcome outcome, int leftOut) {
    return new OutcomeJson(
        outcome.results().size(),
        outcome.steps(),
        outcome.failed().size(),
        outcome.level().toString(),
        Outcome.unobserved(outcome.results()),
        outcome.results().stream().filter(Outcome::isIdle).count(),
        outcome.level() == Level.SAFETY ? search(Evidence.sum(outcome.results())) : null,
        leftOut,
        outcome.notReplayed().stream().map(TraceSource::name).toList(),
        outcome.results().stream().map(result -> of(result, outcome)).toList());
  }

  /** The counts of a search, and for each further property that was checked, whether it holds. */
  public static Map<String, Object> search(Evidence evidence) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("dags", evidence.dags());
    facts.put("orders", evidence.orders());
    facts.put("calls", evidence.calls());
    facts.put("delivered", evidence.delivered());
    facts.put("compared", evidence.compared());
    facts.put("refused", evidence.refused());
    evidence
        .checked()
        .forEach(property -> facts.put(property.toString(), !evidence.broken().contains(property)));
    return facts;
  }

  private static TraceResult of(Result result, Outcome outcome) {
    return new TraceResult(
        result.trace(),
        result.protocolName(),
        result.passed(),
        result.steps(),
        result.length(),
        result.delivered(),
        result.unobserved(),
        result.lenient(),
        result.situations(),
        result
            .failure()
            .map(failure -> of(failure, result.message(), outcome.repeat().apply(result)))
            .orElse(null));
  }

  private static TraceFailure of(Failure failure, String message, String repeat) {
    return new TraceFailure(
        failure.kind().name().toLowerCase(Locale.ROOT),
        failure.cause(),
        failure.step(),
        failure.call(),
        failure.process(),
        failure.other(),
        failure.part(),
        failure.expected(),
        failure.actual(),
        message,
        repeat);
  }
}
