package dev.lockstep.tools.walk;

import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelInfo;
import dev.lockstep.tools.tlc.ModelState;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One trace to make. With the model and the strategy, this decides every byte of it.
 *
 * @param index counts from 0
 * @param depth the number of steps; if null, the spec's {@code Goal} ends the trace
 */
public record Job(long seed, long index, @Nullable Integer depth) {
  /** The depth for a spec that has no {@code Goal}. */
  public static final int DEFAULT_DEPTH = 100;

  /** Where a walk toward the {@code Goal} gives up. */
  public static final int MOST_STEPS = 50_000;

  /** A fresh generator, unrelated to that of any other seed or index. */
  public SplittableRandom random() {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + index).split();
  }

  /** Whether the trace runs until the spec's {@code Goal}. */
  public boolean seeksGoal(ModelInfo model) {
    return depth == null && model.hasGoal();
  }

  /** Why the walk must stop in this settled state, if it must. */
  public Optional<Ending> ending(Model model, ModelState state, int steps) {
    if (!seeksGoal(model.info())) {
      int limit = depth == null ? DEFAULT_DEPTH : depth;
      return steps >= limit ? Optional.of(Ending.DEPTH) : Optional.empty();
    } else if (model.atGoal(state)) {
      return Optional.of(Ending.GOAL);
    }
    return steps >= MOST_STEPS ? Optional.of(Ending.GAVE_UP) : Optional.empty();
  }

  /** The trace's name, such as {@code dag-rider-s7-0003}; it is safe as a file name. */
  public String name(ModelInfo model) {
    String protocol = model.protocol();
    String stem = protocol != null && protocol.matches("\\w[\\w-]{0,60}") ? protocol : model.spec();
    String number = Long.toString(index);
    return stem + "-s" + seed + "-" + "0".repeat(Math.max(0, 4 - number.length())) + number;
  }
}
