package dev.lockstep.conformance;

import dev.lockstep.conformance.internal.judge.Fault;
import dev.lockstep.conformance.internal.run.Replayed;
import dev.lockstep.io.SafeText;
import dev.lockstep.trace.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Where and how an implementation failed a trace. Text that does not apply is "". Text may come
 * from the trace or the node, so escape it for wherever it is shown.
 *
 * @param cause a short key, such as {@code anchors missing}, that failures of one kind share
 *     whatever their trace, step and node
 * @param step counted in external steps from 1; 0 is the initial state
 * @param call the step in words, such as {@code Advance(p = 2)}
 * @param process the node at fault; 0 if there is none, as with a spec adapter
 * @param part what differs, such as {@code dag} or {@code anchors}
 * @param problem what is wrong, in a line or a few
 * @param reasons what the spec says about its decisions in this step
 * @param before the node's last few calls, oldest first
 * @param view all that the node showed at the failure: its own entry of each of the spec's
 *     variables, as far as it could still be asked; and as {@code made}, any vertices that nodes
 *     made unlike the spec's. After the search at {@link Level#SAFETY} it has only {@code witness}:
 *     the DAG and its orders.
 * @param stderr the last of what a child process wrote there during the trace
 * @param other the node whose output is {@code expected}; 0 if that is the spec's
 */
public record Failure(
    Kind kind,
    String cause,
    long step,
    String call,
    int process,
    String part,
    String expected,
    String actual,
    String problem,
    List<String> reasons,
    List<String> before,
    State view,
    String stderr,
    @Nullable Throwable thrown,
    int other) {

  private static final int WIDTH = 160;
  private static final int CONTEXT = 30;

  /** The ways to fail. */
  public enum Kind {
    /** It did something that the level does not allow. */
    DIVERGED,
    /** It threw, exited, or broke the wire protocol. */
    CRASHED,
    /** A step took longer than the time limit. */
    HUNG
  }

  public Failure {
    reasons = List.copyOf(reasons);
    before = List.copyOf(before);
  }

  public Failure(
      Kind kind,
      String cause,
      long step,
      String call,
      int process,
      String part,
      String expected,
      String actual,
      String problem,
      List<String> reasons,
      List<String> before,
      State view,
      String stderr,
      @Nullable Throwable thrown) {
    this(
        kind, cause, step, call, process, part, expected, actual, problem, reasons, before, view,
        stderr, thrown, 0);
  }

  static Failure of(Replayed.Placed placed) {
    Fault fault = placed.fault();
    return new Failure(
        Kind.valueOf(fault.kind().name()),
        fault.key(),
        placed.step(),
        placed.call(),
        fault.process(),
        fault.part(),
        fault.expected(),
        fault.actual(),
        fault.problem(),
        placed.reasons(),
        placed.before(),
        placed.view(),
        placed.stderr(),
        fault.getCause(),
        fault.other());
  }

  /** Laid out for a terminal. */
  String text(String trace, long length) {
    List<String> lines = new ArrayList<>();
    String node = process == 0 ? "" : "node " + process;
    String heading = node + (node.isEmpty() || part.isEmpty() ? "" : ", ") + part;
    String indent = heading.isEmpty() ? "" : "  ";
    if (!heading.isEmpty()) {
      lines.add(SafeText.line(heading));
    }
    if (!expected.isEmpty()) {
      int from = startOfInterest(expected, actual);
      lines.add(indent + (other == 0 ? "spec" : "node " + other) + ":  " + excerpt(expected, from));
      lines.add(indent + (other == 0 ? "node" : node) + ":  " + excerpt(actual, from));
    }
    problem.lines().forEach(line -> lines.add(indent + line));
    reasons.forEach(reason -> lines.add("in the spec: " + SafeText.line(reason)));
    if (!before.isEmpty()) {
      lines.add("before it: " + String.join(", ", before));
    }
    if (!stderr.isBlank()) {
      lines.add("its stderr:");
      stderr.lines().forEach(line -> lines.add("  | " + line));
    }
    return SafeText.lines(title(trace, length) + "\n  " + String.join("\n  ", lines));
  }

  private String title(String trace, long length) {
    String place =
        step == 0 ? " in the initial state" : " at step " + step + " of " + length + ": " + call;
    return SafeText.line(trace + " " + kind.name().toLowerCase(Locale.ROOT) + place);
  }

  /** Long values mostly begin alike, so they are shown from just before they part. */
  private static int startOfInterest(String expected, String actual) {
    if (Math.max(expected.length(), actual.length()) <= WIDTH) {
      return 0;
    }
    int parting = Arrays.mismatch(expected.toCharArray(), actual.toCharArray());
    return Math.max(0, expected.lastIndexOf(", ", parting - CONTEXT));
  }

  private static String excerpt(String text, int from) {
    String shown = from == 0 ? text : text.charAt(0) + "..." + text.substring(from);
    return SafeText.line(SafeText.abbreviate(shown, WIDTH));
  }
}
