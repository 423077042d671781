package dev.lockstep.tools.verify;

import dev.lockstep.conformance.Failure;
import dev.lockstep.conformance.Harness;
import dev.lockstep.conformance.Result;
import dev.lockstep.io.InputException;
import dev.lockstep.trace.TraceSource;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Replays many traces. The results, and the first error, do not depend on the thread count. */
public final class Replays {
  /** After so many in a row the run ends, since each costs the whole time limit. */
  public static final int MOST_HANGS = 3;

  private Replays() {}

  /** The results of a run, and what they took. */
  public record Done(List<Result> results, Timing timing) {}

  private record Timed(Result result, Duration time) {}

  /**
   * The results in the order of the traces, up to {@link #MOST_HANGS}. Each is also handed over as
   * soon as it is there.
   */
  public static Done run(
      Harness harness, List<TraceSource> traces, int threads, Consumer<Result> progress) {
    long start = System.nanoTime();
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, traces.size()));
    try {
      List<Future<Timed>> futures = new ArrayList<>();
      AtomicInteger firstBad = new AtomicInteger(traces.size());
      for (TraceSource trace : traces) {
        int index = futures.size();
        futures.add(pool.submit(() -> replay(harness, trace, index, firstBad, progress)));
      }
      List<Result> results = new ArrayList<>();
      List<Duration> times = new ArrayList<>();
      for (int hangs = 0; results.size() < futures.size() && hangs < MOST_HANGS; ) {
        Timed replayed = futures.get(results.size()).get();
        Result result = replayed.result();
        times.add(replayed.time());
        results.add(result);
        hangs =
            result.failure().filter(f -> f.kind() == Failure.Kind.HUNG).isPresent() ? hangs + 1 : 0;
      }
      return new Done(Result.requireDelivery(results), new Timing(Timing.since(start), times));
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    } finally {
      pool.shutdownNow();
    }
  }

  private static Timed replay(
      Harness harness,
      TraceSource trace,
      int index,
      AtomicInteger firstBad,
      Consumer<Result> progress) {
    if (index > firstBad.get()) {
      throw new CancellationException("an earlier trace has ended the run");
    }
    try {
      long start = System.nanoTime();
      Timed replayed = new Timed(harness.replay(trace), Timing.since(start));
      progress.accept(replayed.result());
      return replayed;
    } catch (InputException e) {
      firstBad.accumulateAndGet(index, Math::min);
      throw e;
    }
  }
}
