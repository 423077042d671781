package dev.lockstep.conformance.internal.run;

import dev.lockstep.conformance.internal.judge.Fault;
import dev.lockstep.conformance.internal.search.Tally;
import dev.lockstep.replay.Call;
import dev.lockstep.replay.Difference;
import dev.lockstep.replay.Divergence;
import dev.lockstep.replay.FoldedSteps;
import dev.lockstep.replay.JavaValues;
import dev.lockstep.replay.Replay;
import dev.lockstep.replay.SpecAdapter;
import dev.lockstep.replay.Verdict;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.value.TlaText;
import dev.lockstep.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A trace of any spec against a spec adapter, whose calls are put under the time limit. */
public final class SpecRun implements Run<Replayed> {
  private static final int CALLS_SHOWN = 3;
  private static final int DIFFERENCES_SHOWN = 5;
  private static final int VALUE_LIMIT = 100_000;

  private final TraceSource trace;
  private final Supplier<? extends SpecAdapter> adapters;
  private final Supplier<String> stderr;
  private final Deque<Call> calls = new ArrayDeque<>();
  private final Set<String> situations = new TreeSet<>();
  private Map<String, ?> shown = Map.of();
  private long steps;

  public SpecRun(
      TraceSource trace, Supplier<? extends SpecAdapter> adapters, Supplier<String> stderr) {
    this.trace = trace;
    this.adapters = adapters;
    this.stderr = stderr;
  }

  @Override
  public Replayed play(TimeLimit<?> limit) {
    Verdict verdict = Replay.run(TraceSource.of(trace.name(), this::open), new Limited(limit));
    Optional<Divergence> divergence = verdict.divergence();
    return result(
        verdict.steps(),
        divergence.map(Divergence::steps).orElse(verdict.steps()),
        verdict.unobserved(),
        verdict.lenient(),
        divergence.map(
            d ->
                new Replayed.Placed(
                    fault(d), d.step(), d.call(), List.of(), d.before(), view(), stderr.get())));
  }

  @Override
  public Replayed cutShort(Fault fault) {
    List<String> before = new ArrayList<>(calls.stream().map(Call::toString).toList());
    String call = before.isEmpty() ? "" : before.remove(before.size() - 1);
    Replayed.Placed failure =
        new Replayed.Placed(fault, steps, call, List.of(), before, State.EMPTY, stderr.get());
    try (TraceReader reader = trace.open()) {
      long length = new FoldedSteps(reader).finish();
      return result(steps, length, List.of(), reader.header().lossy(), Optional.of(failure));
    }
  }

  private Replayed result(
      long replayed,
      long length,
      List<String> unobserved,
      boolean lenient,
      Optional<Replayed.Placed> failure) {
    List<String> reached = failure.isPresent() ? List.of() : List.copyOf(situations);
    return new Replayed(
        null, replayed, length, 0, unobserved, reached, lenient, failure, Tally.NONE);
  }

  private static Fault fault(Divergence divergence) {
    Throwable thrown = divergence.thrown();
    List<Difference> differences = divergence.differences();
    if (thrown != null) {
      return Thrown.asFault(thrown);
    } else if (differences.isEmpty()) {
      return Fault.diverged(divergence.problem(), divergence.problem());
    }
    Difference first = differences.get(0);
    List<String> lines = new ArrayList<>(first.lines().subList(2, first.lines().size()));
    lines.addAll(divergence.problem().lines().toList());
    for (Difference other :
        differences.subList(1, Math.min(DIFFERENCES_SHOWN, differences.size()))) {
      lines.add("also " + other.where());
      other.lines().forEach(line -> lines.add("  " + line));
    }
    if (differences.size() > DIFFERENCES_SHOWN) {
      lines.add("and " + (differences.size() - DIFFERENCES_SHOWN) + " more differences");
    }
    String action = divergence.step() == 0 ? "the start" : divergence.call().split("\\(", 2)[0];
    return Fault.diverged(first.variable() + " differs after " + action, String.join("\n", lines))
        .in(first.where())
        .comparing(show(first.expected(), first.actual()), show(first.actual(), first.expected()));
  }

  private static String show(@Nullable Value value, @Nullable Value other) {
    if (value == null) {
      return "(nothing)";
    }
    boolean alike = other == null || other.kind().equals(value.kind());
    return TlaText.brief(value, VALUE_LIMIT) + (alike ? "" : "  (" + value.kind() + ")");
  }

  private State view() {
    Map<String, Value> values = new TreeMap<>();
    shown.forEach((variable, value) -> values.put(variable, JavaValues.toValue(value)));
    return new State(values);
  }

  private TraceReader open() {
    TraceReader reader = trace.open();
    return new TraceReader() {
      @Override
      public Header header() {
        return reader.header();
      }

      @Override
      public @Nullable Step next() {
        Step step = reader.next();
        if (step != null) {
          situations.addAll(step.situations());
        }
        return step;
      }

      @Override
      public String position() {
        return reader.position();
      }

      @Override
      public void close() {
        reader.close();
      }
    };
  }

  private final class Limited implements SpecAdapter {
    private final TimeLimit<?> limit;
    private @Nullable SpecAdapter adapter;

    Limited(TimeLimit<?> limit) {
      this.limit = limit;
    }

    @Override
    public void start(Map<String, Value> constants, State initial) throws Exception {
      limit.call(
          () -> {
            adapter = adapters.get();
            adapter.start(constants, initial);
            return true;
          });
    }

    @Override
    public boolean apply(Call call) throws Exception {
      steps++;
      calls.addLast(call);
      if (calls.size() > CALLS_SHOWN + 1) {
        calls.removeFirst();
      }
      return limit.call(() -> Objects.requireNonNull(adapter).apply(call));
    }

    /** Converts here: it runs the adapter's code, and live objects would change on stopping. */
    @Override
    public Map<String, ?> observe() throws Exception {
      shown = limit.call(() -> convert(Objects.requireNonNull(adapter).observe()));
      return shown;
    }

    private Map<String, Value> convert(@Nullable Map<String, ?> variables) {
      Map<String, Value> values = new LinkedHashMap<>();
      for (Map.Entry<String, ?> entry : Objects.requireNonNullElse(variables, values).entrySet()) {
        try {
          values.put(entry.getKey(), JavaValues.toValue(entry.getValue()));
        } catch (IllegalArgumentException e) {
          throw new IllegalArgumentException("in " + entry.getKey() + ", " + e.getMessage(), e);
        }
      }
      return values;
    }

    @Override
    public void stop() throws Exception {
      SpecAdapter started = adapter;
      if (started != null && !limit.isAbandoned()) {
        limit.call(
            () -> {
              started.stop();
              return true;
            });
      }
    }
  }
}
