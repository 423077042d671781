package dev.lockstep.tools.fuzz;

import static dev.lockstep.tools.terminal.Plural.count;

import dev.lockstep.conformance.Failure;
import dev.lockstep.conformance.Harness;
import dev.lockstep.conformance.Level;
import dev.lockstep.conformance.Result;
import dev.lockstep.conformance.SafetySearch;
import dev.lockstep.io.InputException;
import dev.lockstep.tools.terminal.Progress;
import dev.lockstep.tools.terminal.Terminal;
import dev.lockstep.tools.tlc.ModelOptions;
import dev.lockstep.tools.validate.Verdict;
import dev.lockstep.tools.verify.Outcome;
import dev.lockstep.tools.verify.Timing;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.trace.TraceWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs searches in turn until time is up or one fails; shrinks, saves and validates that one. */
public final class SafetyCampaign {
  private final List<SafetySearch> searches;
  private final Terminal terminal;
  private final long start = System.nanoTime();
  private @Nullable SafetySearch failed;
  private @Nullable Trace saved;

  public SafetyCampaign(List<SafetySearch> searches, Terminal terminal) {
    this.searches = searches;
    this.terminal = terminal;
  }

  /** Each search gets at least one DAG. */
  public void run(Duration time) {
    try (Progress progress = terminal.progress("fuzz", Math.max(1, time.toSeconds()))) {
      Duration spent = Duration.ZERO;
      for (long dags = 0;
          failed == null && (dags < searches.size() || spent.compareTo(time) < 0);
          dags++) {
        SafetySearch search = searches.get((int) (dags % searches.size()));
        failed = search.next() ? null : search;
        long before = spent.toSeconds();
        spent = Timing.since(start);
        if (spent.toSeconds() > before) {
          progress.advance(spent.toSeconds() - before);
          progress.status(count(dags + 1, "DAG"));
        }
      }
    }
  }

  /** Saves any failure at once, so that nothing is lost if shrinking is interrupted, and after. */
  public Optional<Trace> keep(Path folder, Harness harness) {
    if (failed != null) {
      Trace whole = failed.witness().orElseThrow();
      Path file = folder.resolve(whole.name() + ".trace.jsonl");
      save(whole, file);
      terminal.note(
          String.format(
              Locale.ROOT,
              "Found after %.1f s; shrinking it in %s",
              Timing.since(start).toMillis() / 1000.0,
              file));
      failed.shrink();
      Trace small = save(failed.witness().orElseThrow(), file);
      boolean hung = failed.result().failure().orElseThrow().kind() == Failure.Kind.HUNG;
      if (!hung && harness.replay(small).passed()) {
        terminal.warn(file + " failed, and now passes: the target is not deterministic");
      }
    }
    return Optional.ofNullable(saved);
  }

  private Trace save(Trace witness, Path file) {
    TraceWriter.write(witness, file);
    saved = new Trace(file.toString(), witness.header(), witness.steps());
    return saved;
  }

  /**
   * What TLC says of a saved DAG, in a sentence. Whole nodes may make other vertices than the
   * spec's; but an orderer is not to blame for a DAG that the spec forbids.
   */
  public static String validate(Trace witness, ModelOptions model, boolean wholeNodes) {
    if (!(WitnessCheck.of(witness, model) instanceof Verdict.Rejected rejected)) {
      return "TLC accepts the DAG as a behaviour of the construction's spec.";
    } else if (wholeNodes) {
      return "The nodes made this DAG, and the spec would have made another: " + rejected.message();
    }
    throw new InputException(
        "the spec does not allow this DAG, so the failure shows nothing; declare the shape that the"
            + " orderer accepts\n"
            + rejected.message());
  }

  /** A result for each search, or just for the one that failed. */
  public Outcome outcome(Function<Result, String> repeat) {
    List<Result> results = new ArrayList<>();
    List<TraceSource> traces = new ArrayList<>();
    for (SafetySearch search : failed == null ? searches : List.of(failed)) {
      Result r = search.result();
      Trace trace =
          saved != null
              ? saved
              : new Trace(r.trace(), Header.of("", State.EMPTY).withPartial(true), List.of());
      traces.add(trace);
      results.add(
          new Result(
              trace.name(),
              r.protocol(),
              r.level(),
              r.steps(),
              r.length(),
              r.delivered(),
              r.unobserved(),
              r.situations(),
              r.lenient(),
              r.failure(),
              r.protocolName(),
              r.evidence()));
    }
    Duration time = Timing.since(start);
    return new Outcome(
        Level.SAFETY,
        traces,
        results,
        new Timing(time, Collections.nCopies(results.size(), time.dividedBy(results.size()))),
        repeat);
  }
}
