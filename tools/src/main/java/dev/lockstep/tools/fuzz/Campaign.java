package dev.lockstep.tools.fuzz;

import dev.lockstep.conformance.Harness;
import dev.lockstep.conformance.Level;
import dev.lockstep.conformance.Result;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.verify.Timing;
import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.tools.walk.Strategy;
import dev.lockstep.trace.Trace;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Makes traces and replays them at once. Its memory does not grow with their number. */
public final class Campaign {
  private final Model model;
  private final Strategy strategy;
  private final Harness harness;
  private final Set<String> reached = new HashSet<>();
  private final List<Replayed> samples = new ArrayList<>();
  private final Set<String> unobserved = new TreeSet<>();
  private long traces;

  private long unfinished;
  private long steps;

  /** A trace, what became of it, and how long that took. */
  public record Replayed(Trace trace, Result result, Duration time) {
    public static Replayed on(Harness harness, Trace trace) {
      long start = System.nanoTime();
      return new Replayed(trace, harness.replay(trace), Timing.since(start));
    }
  }

  /**
   * A trace that ends the campaign.
   *
   * @param failure how the target failed; null if the spec itself is at fault
   */
  public record Finding(Recording recording, @Nullable Replayed failure) {}

  public Campaign(Model model, Strategy strategy, Harness harness) {
    this.model = model;
    this.strategy = strategy;
    this.harness = harness;
  }

  public Optional<Finding> attempt(Job job) {
    Recording recording = strategy.trace(model, job);
    traces++;
    if (recording.ending() == Ending.BROKEN) {
      return Optional.of(new Finding(recording, null));
    }
    Replayed replayed = Replayed.on(harness, recording.trace());
    Result result = replayed.result();
    unobserved.addAll(result.unobserved());

    boolean stopsEarly = recording.ending() == Ending.STUCK || recording.ending() == Ending.GAVE_UP;
    unfinished += stopsEarly && model.info().hasGoal() ? 1 : 0;
    steps += result.steps();
    boolean isNews = reached.addAll(result.situations());
    if (!result.passed()) {
      return Optional.of(new Finding(recording, replayed));
    } else if (isNews || samples.isEmpty()) {
      samples.add(replayed);
    }

    return Optional.empty();
  }

  public long traces() {
    return traces;
  }

  /** The external steps replayed, a failing one included. */
  public long steps() {
    return steps;
  }

  public Level level() {
    return harness.level();
  }

  /** The variables that some trace did not compare. */
  public List<String> unobserved() {
    return List.copyOf(unobserved);
  }

  /** The traces that ended short of the spec's goal. */
  public long unfinished() {
    return unfinished;
  }

  /** The model's situations that were reached, or those that were not, in the spec's order. */
  public List<String> situations(boolean wasReached) {
    return model.info().situations().stream()
        .filter(it -> reached.contains(it) == wasReached)
        .toList();
  }

  /** The passing traces that were the first to reach a situation. */
  public List<Replayed> samples() {
    return List.copyOf(samples);
  }
}
