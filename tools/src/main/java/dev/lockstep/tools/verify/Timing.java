package dev.lockstep.tools.verify;

import java.time.Duration;
import java.util.List;

/**
 * How long a run took, by the wall clock.
 *
 * @param replays one for each result; with several threads they add up to more than the whole
 */
public record Timing(Duration elapsed, List<Duration> replays) {
  /** The time since a reading of {@link System#nanoTime}. */
  public static Duration since(long start) {
    return Duration.ofNanos(System.nanoTime() - start);
  }
}
