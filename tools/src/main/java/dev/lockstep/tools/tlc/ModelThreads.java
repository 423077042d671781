package dev.lockstep.tools.tlc;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;

/** Runs work on models, each on a thread whose stack is deep enough for TLC's recursion. */
public final class ModelThreads {
  private static final long STACK_BYTES = 64L << 20;

  private ModelThreads() {}

  /** Loads the model, runs the work on it, and closes it. */
  public static <T> T run(ModelSource source, Function<Model, T> work) {
    return run(source, 1, work).get(0);
  }

  /** Gives each thread a model of its own, waits for all, and throws the first failure, if any. */
  public static <T> List<T> run(ModelSource source, int threads, Function<Model, T> work) {
    List<FutureTask<T>> tasks = new ArrayList<>();
    for (int i = 0; i < threads; i++) {
      FutureTask<T> task =
          new FutureTask<>(
              () -> {
                try (Model model = Model.load(source)) {
                  return work.apply(model);
                }
              });
      Thread thread = new Thread(null, task, "model-" + (i + 1), STACK_BYTES);
      thread.setDaemon(true);
      thread.start();
      tasks.add(task);
    }
    return join(tasks);
  }

  private static <T> List<T> join(List<FutureTask<T>> tasks) {
    List<T> results = new ArrayList<>();
    Throwable failure = null;
    for (FutureTask<T> task : tasks) {
      try {
        results.add(task.get());
      } catch (ExecutionException e) {
        failure = failure == null ? e.getCause() : failure;
      } catch (InterruptedException e) {
        tasks.forEach(other -> other.cancel(true));
        Thread.currentThread().interrupt();
        throw new IllegalStateException("interrupted", e);
      }
    }
    if (failure instanceof Error error) {
      throw error;
    } else if (failure != null) {
      throw failure instanceof RuntimeException e ? e : new IllegalStateException(failure);
    }
    return results;
  }
}
