package dev.lockstep.tools.fuzz;

import dev.lockstep.conformance.Harness;
import dev.lockstep.conformance.Result;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.tools.walk.Strategy;
import dev.lockstep.trace.Trace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes traces and replays them at once. Its memory does not grow with their number. */
public final class Campaign {
  private final Model model;
  private final Strategy strategy;
  private final Harness harness;
  private final Set<String> reached = new HashSet<>();
  private final List<Replayed> samples = new ArrayList<>();
  private long traces;
  private long steps;
  private boolean delivered;

  /** A trace, and what became of it. */
  public record Replayed(Trace trace, Result result) {}

  /**
   * A trace that ends the campaign.
   *
   * @param result how the target failed; null if the spec itself is at fault
   */
  public record Finding(Recording recording, @Nullable Result result) {}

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
    Result result = harness.replay(recording.trace());
    steps += result.steps();
    boolean isNews = reached.addAll(result.situations());
    if (!result.passed()) {
      return Optional.of(new Finding(recording, result));
    } else if (isNews || samples.isEmpty() || (!delivered && result.delivered() > 0)) {
      samples.add(new Replayed(recording.trace(), result));
    }
    delivered |= result.delivered() > 0;
    return Optional.empty();
  }

  public long traces() {
    return traces;
  }

  /** The external steps replayed, a failing one included. */
  public long steps() {
    return steps;
  }

  /** The model's situations that were reached, or those that were not, in the spec's order. */
  public List<String> situations(boolean wasReached) {
    return model.info().situations().stream()
        .filter(it -> reached.contains(it) == wasReached)
        .toList();
  }

  /** The passing traces that were the first to reach a situation, or to deliver anything. */
  public List<Replayed> samples() {
    return List.copyOf(samples);
  }
}
