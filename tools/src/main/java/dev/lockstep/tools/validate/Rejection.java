package dev.lockstep.tools.validate;

import dev.lockstep.io.SafeText;
import dev.lockstep.replay.Difference;
import dev.lockstep.tools.tlc.Obstacle;
import dev.lockstep.value.TlaSet;
import dev.lockstep.value.TlaText;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first step of a log that no behaviour of the spec matches.
 *
 * @param step counted in external steps from 1; 0 is the initial state
 * @param position where it stands in its file
 * @param call the step in words
 * @param differences between the nearest state of the spec, as expected, and the log, as actual
 * @param obstacles the conjuncts that fail
 * @param allowed what the spec could have done instead
 */
public record Rejection(
    long step,
    String position,
    String call,
    String problem,
    List<Difference> differences,
    List<Blocked> obstacles,
    List<String> allowed) {
  private static final int MOST_DIFFERENCES = 5;
  private static final int WIDTH = 200;

  /** A call, and the conjunct that stops it. */
  public record Blocked(String call, Obstacle obstacle) {}

  /** The indented lines that follow the verdict; they are safe for a terminal. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(List.of("  " + position + ": " + problem));
    differences.stream().limit(MOST_DIFFERENCES).forEach(each -> describe(each, lines));
    if (differences.size() > MOST_DIFFERENCES) {
      lines.add("  and " + (differences.size() - MOST_DIFFERENCES) + " more differences");
    }
    for (Blocked blocked : obstacles) {
      Obstacle obstacle = blocked.obstacle();
      lines.add("  failing conjunct of " + blocked.call() + ", at " + obstacle.place());
      lines.add("    " + obstacle.conjunct());
      obstacle.because().forEach(reason -> lines.add("      " + reason));
    }
    if (step > 0 || !allowed.isEmpty()) {
      lines.add("  the spec allows here:" + (allowed.isEmpty() ? " nothing" : ""));
      allowed.forEach(call -> lines.add("    " + call));
    }
    return lines.stream().map(SafeText::line).toList();
  }

  private static void describe(Difference difference, List<String> lines) {
    Value spec = difference.expected();
    Value log = difference.actual();
    boolean kinds = spec != null && log != null && !spec.kind().equals(log.kind());
    lines.add("  " + difference.where());
    lines.add("    spec:  " + show(spec, kinds));
    lines.add("    log:   " + show(log, kinds));
    if (spec instanceof TlaSet expected && log instanceof TlaSet actual) {
      surplus("spec", expected, actual, lines);
      surplus("log", actual, expected, lines);
    }
  }

  private static void surplus(String side, TlaSet set, TlaSet other, List<String> lines) {
    TlaSet extra = TlaSet.of(set.elements().stream().filter(e -> !other.contains(e)).toList());
    if (!extra.isEmpty()) {
      lines.add("    only in the " + side + ": " + TlaText.brief(extra, WIDTH));
    }
  }

  private static String show(@Nullable Value value, boolean withKind) {
    return value == null
        ? "(nothing)"
        : TlaText.brief(value, WIDTH) + (withKind ? "  (" + value.kind() + ")" : "");
  }
}
