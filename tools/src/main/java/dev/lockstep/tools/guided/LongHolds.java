package dev.lockstep.tools.guided;

import dev.lockstep.tools.guided.Traits.Label;
import dev.lockstep.value.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * Long holds that all the adversaries of one trace honour. Their own holds end when the next takes
 * over, which would never leave a process behind for several waves.
 */
final class LongHolds {
  private static final double SHARE_OF_KINDS = 0.12;
  private static final double SHARE_OF_LABELS = 0.25;

  private final RandomGenerator random;
  private final int horizon;
  private final Map<Value, Boolean> kinds = new HashMap<>();
  private final Map<Label, Long> ends = new HashMap<>();

  LongHolds(RandomGenerator random, int horizon) {
    this.random = random;
    this.horizon = horizon;
  }

  /** When the last long hold on these labels ends; {@code now} if there is none. */
  long heldUntil(List<Label> labels, long now) {
    long until = now;
    for (Label label : labels) {
      if (kinds.computeIfAbsent(label.kind(), kind -> random.nextDouble() < SHARE_OF_KINDS)) {
        until = Math.max(until, ends.computeIfAbsent(label, it -> drawEnd(now)));
      }
    }
    return until;
  }

  private long drawEnd(long now) {
    boolean held = random.nextDouble() < SHARE_OF_LABELS;
    return held ? now + (long) (horizon * random.nextDouble(0.3, 1.0)) : 0;
  }
}
