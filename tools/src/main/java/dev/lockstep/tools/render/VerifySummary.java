package dev.lockstep.tools.render;

import static dev.lockstep.tools.terminal.Plural.count;

import dev.lockstep.conformance.Evidence;
import dev.lockstep.conformance.Level;
import dev.lockstep.conformance.Result;
import dev.lockstep.io.SafeText;
import dev.lockstep.tools.terminal.Colour;
import dev.lockstep.tools.terminal.Terminal;
import dev.lockstep.tools.verify.Outcome;
import java.util.List;

/** Prints a run: one failure in full for each cause, a line for each protocol, and the verdict. */
public final class VerifySummary {
  private static final int OTHERS_NAMED = 3;

  private final Terminal terminal;

  public VerifySummary(Terminal terminal) {
    this.terminal = terminal;
  }

  public void print(Outcome outcome, int leftOut) {
    outcome.byCause().forEach(group -> printCause(group, outcome));
    outcome.byProtocol().forEach(this::printProtocol);
    if (outcome.results().stream().anyMatch(Result::lenient)) {
      terminal.println(
          Colour.YELLOW,
          "Compared leniently: TLC's JSON does not tell sets from sequences, or model values from"
              + " strings.");
    }

    if (outcome.level() == Level.SAFETY && outcome.failed().isEmpty()) {
      terminal.println(
          "These are few DAGs. 'fuzz --expect safety' builds thousands, aimed at your rules.");
    }
    String traces = count(outcome.results().size(), "trace");
    String extent =
        " at level "
            + outcome.level()
            + " ("
            + count(outcome.steps(), "step")
            + ")"
            + (leftOut == 0 ? "" : "; left out " + leftOut + " of other protocols")
            + (outcome.notReplayed().isEmpty()
                ? ""
                : "; " + outcome.notReplayed().size() + " more not replayed");
    if (outcome.failed().isEmpty()) {
      terminal.println(Colour.GREEN, "PASSED: " + traces + extent);
    } else {
      terminal.println(Colour.RED, "FAILED: " + outcome.failed().size() + " of " + traces + extent);
    }
  }

  private void printCause(List<Result> group, Outcome outcome) {
    Result first = group.get(0);
    String[] message = first.message(outcome.repeat().apply(first)).split("\n", 2);
    terminal.println(Colour.RED, message[0]);
    terminal.println(message[1]);
    if (group.size() > 1) {
      terminal.println(
          Colour.DIM, "  the same cause in " + count(group.size() - 1L, "more trace") + ":");
    }
    for (Result other : group.subList(1, Math.min(group.size(), OTHERS_NAMED + 1))) {
      terminal.println(
          Colour.DIM, "    " + SafeText.line(other.trace()) + " at step " + other.steps());
    }
    if (group.size() > OTHERS_NAMED + 1) {
      terminal.println(Colour.DIM, "    ...");
    }
    terminal.println("");
  }

  private void printProtocol(String protocol, List<Result> results) {
    long failed = results.stream().filter(result -> !result.passed()).count();
    long idle = results.stream().filter(Outcome::isIdle).count();
    terminal.println(
        "%-15s %11s %14s  %s%s"
            .formatted(
                protocol,
                count(results.size(), "trace"),
                count(results.stream().mapToLong(Result::steps).sum(), "step"),
                failed == 0 ? "passed" : failed + " failed",
                gaps(idle, Outcome.unobserved(results))));
    Evidence evidence = Evidence.sum(results);
    if (evidence.dags() > 0) {
      ("searched " + evidence.describe()).lines().forEach(line -> terminal.println("  " + line));
    }
  }

  /** What a pass says nothing about, to end a line with. */
  static String gaps(long idle, List<String> unobserved) {
    return (idle == 0 ? "" : "; nothing delivered in " + idle)
        + (unobserved.isEmpty() ? "" : "; not observed: " + String.join(", ", unobserved));
  }
}
