package dev.lockstep.replay;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Drives a {@link SpecAdapter} through a trace, and compares what it shows after every step. */
public final class Replay {
  private static final int CALLS_SHOWN = 3;

  private final String name;
  private final Header header;
  private final FoldedSteps steps;
  private final SpecAdapter adapter;
  private final Observer observer;
  private final Deque<Step> before = new ArrayDeque<>();
  private @Nullable FoldedStep current;

  private record Failure(
      String problem, List<Difference> differences, @Nullable Throwable thrown) {}

  private interface Check {
    @Nullable Failure run() throws Exception;
  }

  private Replay(String name, TraceReader reader, SpecAdapter adapter) {
    this.name = name;
    this.header = reader.header();
    this.steps = new FoldedSteps(reader);
    this.adapter = adapter;
    this.observer = new Observer(header);
  }

  /**
   * Replays one trace, in memory that does not grow with its length.
   *
   * @throws InputException if the trace is bad or does not suit the adapter, or the adapter shows
   *     nothing
   */
  public static Verdict run(TraceSource trace, SpecAdapter adapter) {
    try (TraceReader reader = trace.open()) {
      return new Replay(trace.name(), reader, adapter).run();
    }
  }

  private Verdict run() {
    Failure failure;
    Failure stopping;
    try {
      failure = play();
    } finally {
      stopping = stop();
    }
    failure = failure == null ? stopping : failure;
    long replayed = current == null ? 0 : current.number();
    // A damaged trace must not be taken for a bug in the system, so it is read to its end.
    long total = steps.finish();
    if (failure == null && !observer.comparedAnything()) {
      throw new InputException(name + ": the trace holds no variable that the adapter shows");
    }
    Optional<Divergence> divergence =
        Optional.ofNullable(failure).map(found -> divergence(found, replayed, total));
    return new Verdict(name, replayed, observer.unobserved(), header.lossy(), divergence);
  }

  private @Nullable Failure play() {
    Failure failure = guarded(this::start);
    while (failure == null) {
      FoldedStep step = steps.next();
      if (step == null) {
        return null;
      }
      if (current != null) {
        before.addLast(current.external());
      }
      if (before.size() > CALLS_SHOWN) {
        before.removeFirst();
      }
      current = step;
      failure = guarded(() -> perform(step));
    }
    return failure;
  }

  private @Nullable Failure start() throws Exception {
    adapter.start(header.constants(), header.initial());
    return failure("", observer.compare(steps.state(), adapter.observe(), null));
  }

  private @Nullable Failure perform(FoldedStep folded) throws Exception {
    Step step = folded.external();
    if (!step.isNamed()) {
      throw new InputException(
          "the trace does not name this step's action; 'lockstep convert --spec M.tla' recovers"
              + " names and arguments from the spec");
    }
    boolean accepted = adapter.apply(new Call(step.action(), step.arguments()));
    String problem = "";
    if (accepted == step.refused()) {
      problem =
          accepted
              ? "the spec disables this step, but the node took it"
              : "the spec allows this step, but the node refused it";
    }
    return failure(problem, observer.compare(steps.state(), adapter.observe(), folded));
  }

  private @Nullable Failure stop() {
    try {
      adapter.stop();
      return null;
    } catch (Exception | AssertionError e) {
      return new Failure("on stopping, " + threw(e), List.of(), e);
    }
  }

  private static @Nullable Failure failure(String problem, List<Difference> differences) {
    return problem.isEmpty() && differences.isEmpty()
        ? null
        : new Failure(problem, differences, null);
  }

  private @Nullable Failure guarded(Check check) {
    try {
      return check.run();
    } catch (InputException e) {
      String where = current == null ? name : current.position() + ": step " + current.number();
      throw new InputException(where + ": " + e.getMessage(), e);
    } catch (Throwable e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      return new Failure(threw(e), List.of(), e);
    }
  }

  private static String threw(Throwable e) {
    StackTraceElement[] stack = e.getStackTrace();
    return "the node threw "
        + SafeText.abbreviate(e.toString(), 4000)
        + (stack.length == 0 ? "" : "\n  at " + stack[0]);
  }

  private Divergence divergence(Failure failure, long step, long total) {
    return new Divergence(
        name,
        step,
        total,
        current == null ? "" : current.external().call(),
        failure.problem(),
        failure.differences(),
        before.stream().map(Step::call).toList(),
        failure.thrown());
  }
}
