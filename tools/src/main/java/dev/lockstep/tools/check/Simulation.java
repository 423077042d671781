package dev.lockstep.tools.check;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelFiles;
import dev.lockstep.tools.tlc.ModelInfo;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelThreads;
import dev.lockstep.tools.tlc.Transition;
import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.RandomStrategy;
import dev.lockstep.tools.walk.Strategy;
import dev.lockstep.tools.walk.Walk;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Seeded runs of a trace model to its goal, with the invariants checked on every state. */
record Simulation(ModelSource source, Schedule schedule, int runs) implements Check {
  private static final long SEED = 1;

  /** Fewer would not repay loading the model once more. */
  private static final int RUNS_WORTH_A_THREAD = 20;

  /** When internal steps are taken. */
  enum Schedule {
    SETTLED("random schedules, with internal steps taken at once"),
    FREE("random schedules, with internal steps put off and taken in any order");

    private final String description;

    Schedule(String description) {
      this.description = description;
    }

    Strategy strategy() {
      return this == FREE ? new FreeStrategy() : new RandomStrategy();
    }
  }

  @Override
  public Simulation withSource(ModelSource other) {
    return new Simulation(other, schedule, runs);
  }

  /** What one run came to. */
  private record Outcome(long states, boolean complete, @Nullable Violation violation) {}

  /** The result counts the runs up to the first that fails, so it does not depend on threads. */
  @Override
  public Result run(int threads, @Nullable Cluster cluster, Listener listener) {
    long start = System.nanoTime();
    AtomicLong next = new AtomicLong();
    AtomicLong seen = new AtomicLong();
    Map<Long, Outcome> outcomes = new ConcurrentSkipListMap<>();
    Function<Model, ModelInfo> work =
        model -> {
          try {
            for (long run = next.getAndIncrement(); run < runs; run = next.getAndIncrement()) {
              Outcome outcome = simulate(model, run);
              outcomes.put(run, outcome);
              listener.progress(seen.addAndGet(outcome.states()));
              if (outcome.violation() != null) {
                break;
              }
            }
            return model.info();
          } finally {
            // After a failure here, the other threads stop too.
            next.accumulateAndGet(runs, Math::max);
          }
        };
    int useful = Math.max(1, Math.min(threads, runs / RUNS_WORTH_A_THREAD));
    ModelInfo info = ModelThreads.run(source, useful, work).get(0);
    return sum(scope(info), outcomes.values(), Duration.ofNanos(System.nanoTime() - start));
  }

  private Result sum(Scope scope, Collection<Outcome> outcomes, Duration time) {
    Extent.Runs total = new Extent.Runs(0, 0, 0);
    for (Outcome outcome : outcomes) {
      total =
          new Extent.Runs(
              total.states() + outcome.states(),
              total.runs() + 1,
              total.complete() + (outcome.complete() ? 1 : 0));
      if (outcome.violation() != null) {
        return new Result(scope, total, time, outcome.violation());
      }
    }
    if (total.complete() == 0) {
      throw new InputException(
          source.spec() + ": nothing was checked: none of " + runs + " runs reached the Goal");
    }
    return new Result(scope, total, time, null);
  }

  private Outcome simulate(Model model, long run) {
    Walk walk = schedule.strategy().walk(model, new Job(SEED, run, null));
    List<Transition> steps = walk.moves().stream().flatMap(m -> m.transitions().stream()).toList();
    Violation violation = violationIn(model, walk, steps);
    InputException error = walk.error();
    if (violation != null) {
      return new Outcome(1L + violation.trace().steps().size(), false, violation);
    } else if (error != null) {
      throw error;
    }
    return new Outcome(1L + steps.size(), walk.ending() == Ending.GOAL, null);
  }

  private @Nullable Violation violationIn(Model model, Walk walk, List<Transition> steps) {
    Optional<String> violated = model.violated(walk.initial());
    int taken = 0;
    while (violated.isEmpty() && taken < steps.size()) {
      violated = model.violated(steps.get(taken++));
    }
    if (violated.isEmpty()) {
      return null;
    }
    List<Step> lines =
        steps.stream().limit(taken).map(s -> Counterexamples.line(model, s)).toList();
    Header header = model.info().header(walk.initial());
    if (schedule == Schedule.FREE) {
      // No node runs this way, so the trace must not pass for one that a node could replay.
      header = header.withProtocol(null).withInternalActions(List.of());
    }
    return new Violation(violated.get(), new Trace(header.spec(), header, lines));
  }

  private Scope scope(ModelInfo info) {
    try (ModelFiles files = ModelFiles.stage(source)) {
      return Scope.ofRuns(
          info,
          files,
          List.of(
              "Covers: every action, under "
                  + schedule.description
                  + ", until every correct process has delivered Batches batches.",
              "Leaves out: all other runs."));
    }
  }
}
