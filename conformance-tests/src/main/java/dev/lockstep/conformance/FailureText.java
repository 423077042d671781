package dev.lockstep.conformance;

import dev.lockstep.io.SafeText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Lays a failure out for a terminal. */
final class FailureText {
  private static final int WIDTH = 160;
  private static final int CONTEXT = 30;

  private FailureText() {}

  static String of(Result result, Failure failure) {
    List<String> lines = new ArrayList<>();
    String node = failure.process() == 0 ? "" : "node " + failure.process();
    String heading =
        node + (node.isEmpty() || failure.part().isEmpty() ? "" : ", ") + failure.part();
    String indent = heading.isEmpty() ? "" : "  ";
    if (!heading.isEmpty()) {
      lines.add(SafeText.line(heading));
    }
    if (!failure.expected().isEmpty()) {
      int from = startOfInterest(failure.expected(), failure.actual());
      lines.add(indent + "spec:  " + excerpt(failure.expected(), from));
      lines.add(indent + "node:  " + excerpt(failure.actual(), from));
    }
    failure.problem().lines().forEach(line -> lines.add(indent + line));
    failure.reasons().forEach(reason -> lines.add("in the spec: " + SafeText.line(reason)));
    if (!failure.before().isEmpty()) {
      lines.add("before it: " + String.join(", ", failure.before()));
    }
    if (!failure.stderr().isBlank()) {
      lines.add("its stderr:");
      failure.stderr().lines().forEach(line -> lines.add("  | " + line));
    }
    return SafeText.lines(title(result, failure) + "\n  " + String.join("\n  ", lines));
  }

  private static String title(Result result, Failure failure) {
    String place =
        failure.step() == 0
            ? " in the initial state"
            : " at step " + failure.step() + " of " + result.length() + ": " + failure.call();
    return SafeText.line(
        result.trace() + " " + failure.kind().name().toLowerCase(Locale.ROOT) + place);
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
