package dev.lockstep.replay;

import dev.lockstep.io.SafeText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first step at which a system left its spec.
 *
 * @param step counted in external steps from 1; 0 is the initial state
 * @param steps the external steps of the whole trace
 * @param call the step in words, such as {@code Advance(p = 2)}
 * @param problem what went wrong if it is more than the differences, or ""
 * @param before the few calls that led up to it, oldest first
 * @param thrown what the adapter threw, if it did
 */
public record Divergence(
    String trace,
    long step,
    long steps,
    String call,
    String problem,
    List<Difference> differences,
    List<String> before,
    @Nullable Throwable thrown) {
  private static final int MAX_SHOWN = 5;

  public Divergence {
    differences = List.copyOf(differences);
    before = List.copyOf(before);
  }

  /** The terminal-safe report, without a final line break. */
  public String message() {
    StringBuilder text = new StringBuilder(SafeText.line(trace));
    text.append(
        step == 0
            ? " diverged in the initial state"
            : " diverged at step " + step + " of " + steps + ": " + call);
    problem.lines().forEach(line -> text.append("\n  ").append(line));
    for (Difference difference : differences.subList(0, Math.min(MAX_SHOWN, differences.size()))) {
      text.append("\n  ").append(difference.where());
      difference.lines().forEach(line -> text.append("\n    ").append(line));
    }
    if (differences.size() > MAX_SHOWN) {
      text.append("\n  and ").append(differences.size() - MAX_SHOWN).append(" more differences");
    }
    if (!before.isEmpty()) {
      text.append("\n  before it: ").append(String.join(", ", before));
    }
    return SafeText.lines(text.toString());
  }

  /** The report, with a command that repeats the failure. */
  public String message(String repeat) {
    return message() + "\n  repeat: " + SafeText.line(repeat);
  }
}
