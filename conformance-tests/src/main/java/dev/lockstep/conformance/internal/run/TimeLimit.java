package dev.lockstep.conformance.internal.run;

import dev.lockstep.conformance.internal.child.Child;
import dev.lockstep.conformance.internal.judge.Fault;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The time limit on calls into an implementation. A whole trace is played on one thread, which only
 * ticks a counter around each call; the thread that waits for it looks at the counter now and then.
 * So a call costs no hand-off, and one that never returns is left behind.
 */
public final class TimeLimit<R> {
  private static final long ABANDONED = -2;
  private static final long LONGEST_NAP = TimeUnit.MILLISECONDS.toNanos(100);
  private static final long SHORTEST_NAP = TimeUnit.MILLISECONDS.toNanos(1);

  /** Odd during a call. */
  private final AtomicLong ticks = new AtomicLong();

  private final Run<R> run;
  private final Duration limit;
  private volatile @Nullable Thread worker;

  /** Unwinds a thread whose call has returned too late. It must touch nothing on its way. */
  private static final class Abandoned extends Error {
    private static final long serialVersionUID = 1L;
  }

  public TimeLimit(Run<R> run, Duration limit) {
    this.run = run;
    this.limit = limit;
  }

  <T> T call(Callable<T> call) throws Exception {
    long tick = enter();
    try {
      return call.call();
    } finally {
      leave(tick);
    }
  }

  /** Makes a call, and turns anything that it throws into a {@link Fault}. */
  void guard(Runnable call) {
    long tick = enter();
    try {
      call.run();
    } catch (Throwable thrown) {
      if (thrown instanceof OutOfMemoryError) {
        run.shed();
      }
      throw Thrown.asFault(thrown);
    } finally {
      leave(tick);
    }
  }

  Optional<Fault> attempt(Runnable call) {
    try {
      guard(call);
      return Optional.empty();
    } catch (Fault fault) {
      return Optional.of(fault);
    }
  }

  boolean isAbandoned() {
    return ticks.get() == ABANDONED;
  }

  private long enter() {
    long tick = ticks.get();
    move(tick, tick + 1);
    return tick + 1;
  }

  private void leave(long tick) {
    // A flag that the node leaves set would break the reading of the trace.
    Thread.interrupted();
    move(tick, tick + 1);
  }

  private void move(long from, long to) {
    if (from == ABANDONED || !ticks.compareAndSet(from, to)) {
      throw new Abandoned();
    }
  }

  /**
   * Plays the run on one of the executor's threads, and waits for it.
   *
   * @param abort frees the thread of an abandoned call, if anything can
   */
  public R supervise(ExecutorService executor, ClassLoader loader, Runnable abort) {
    Future<R> result =
        executor.submit(
            () -> {
              Thread.currentThread().setContextClassLoader(loader);
              worker = Thread.currentThread();
              return run.play(this);
            });
    try {
      Fault stuck = await(result);
      if (stuck == null) {
        return result.get();
      }
      abort.run();
      return run.cutShort(stuck);
    } catch (InterruptedException e) {
      ticks.set(ABANDONED);
      abort.run();
      Thread.currentThread().interrupt();
      throw new CancellationException("the replay was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      result.cancel(true);
    }
  }

  /** Waits until the run is over, giving null, or until one of its calls is stuck. */
  private @Nullable Fault await(Future<R> result) throws InterruptedException, ExecutionException {
    long nap = Math.max(SHORTEST_NAP, Math.min(LONGEST_NAP, limit.toNanos() / 10));
    long seen = 0;
    long since = 0;
    while (!endsWithin(result, nap)) {
      long tick = ticks.get();
      if (tick != seen || tick % 2 == 0) {
        seen = tick;
        since = System.nanoTime();
      } else {
        Fault stuck = diagnose(System.nanoTime() - since >= limit.toNanos());
        if (stuck != null && ticks.compareAndSet(tick, ABANDONED)) {
          return stuck;
        }
      }
    }
    return null;
  }

  private static boolean endsWithin(Future<?> result, long nanos)
      throws InterruptedException, ExecutionException {
    try {
      result.get(nanos, TimeUnit.NANOSECONDS);
      return true;
    } catch (TimeoutException e) {
      return false;
    }
  }

  private @Nullable Fault diagnose(boolean overdue) {
    StackTraceElement[] stack = Objects.requireNonNull(worker).getStackTrace();
    for (int i = 0; i < stack.length; i++) {
      if (stack[i].getClassName().equals("java.lang.Runtime")
          && stack[i].getMethodName().equals("exit")) {
        String frames = Thrown.frames(Arrays.copyOfRange(stack, i + 1, stack.length));
        return new Fault(Fault.Kind.CRASHED, "exited", "it called System.exit" + frames, null);
      }
    }
    if (!overdue) {
      return null;
    }
    boolean child =
        Arrays.stream(stack).anyMatch(f -> f.getClassName().equals(Child.class.getName()));
    String problem =
        "it gave no answer within "
            + Child.describe(limit)
            + (child
                ? "; does it end each reply with a line break, and flush?"
                : Thrown.frames(stack));
    return new Fault(Fault.Kind.HUNG, "hung", problem, null);
  }
}
