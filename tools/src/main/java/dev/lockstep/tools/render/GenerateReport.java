package dev.lockstep.tools.render;

import static dev.lockstep.tools.terminal.Plural.count;

import dev.lockstep.format.StateGraph;
import dev.lockstep.io.InputException;
import dev.lockstep.tools.generate.Output;
import dev.lockstep.tools.terminal.Colour;
import dev.lockstep.tools.terminal.ExitCode;
import dev.lockstep.tools.terminal.JsonOption;
import dev.lockstep.tools.terminal.Terminal;
import dev.lockstep.tools.tlc.Obligations;
import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.trace.Step;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code generate} says when it is done. */
public record GenerateReport(
    Terminal terminal, JsonOption json, Path folder, Output output, @Nullable StateGraph covered) {
  private static final int WIDTH = 100;

  /** Prints the report and gives the exit status. */
  public int print(List<String> situations, List<String> unchecked, boolean seeksGoal) {
    Output.Broken broken = output.broken();
    if (broken != null && broken.recording().error() != null) {
      InputException error = broken.recording().error();
      throw new InputException(
          error.getMessage() + "\nThe steps that lead there are in " + broken.file(), error);
    } else if (broken == null && output.steps() == 0) {
      throw new InputException(
          "no trace has a step: "
              + (seeksGoal && output.unfinished().isEmpty()
                  ? "the Goal holds from the start; pass --depth to ignore it"
                  : "no external action is enabled in the initial state"));
    }
    Map<String, Integer> counts = output.situations();
    List<String> reached = situations.stream().filter(counts::containsKey).toList();
    List<String> missed = situations.stream().filter(name -> !counts.containsKey(name)).toList();
    warnOfUnfinished(seeksGoal);
    if (json.enabled()) {
      printJson(reached, missed, unchecked, seeksGoal);
    } else {
      printText(reached, missed, unchecked);
    }
    return broken == null ? ExitCode.OK : ExitCode.FAILED;
  }

  private void warnOfUnfinished(boolean seeksGoal) {
    for (Ending ending : List.of(Ending.STUCK, Ending.GAVE_UP)) {
      List<Output.Unfinished> traces =
          output.unfinished().stream().filter(trace -> trace.ending() == ending).toList();
      if (!traces.isEmpty()) {
        String what = seeksGoal ? "did not reach the Goal" : "ended early";
        String why = ending == Ending.STUCK ? "nothing is enabled" : "the walk gave up";
        terminal.warn(
            "%d of %s %s; in the first, %s, %s after %s"
                .formatted(
                    traces.size(),
                    count(output.traces(), "trace"),
                    what,
                    traces.get(0).file(),
                    why,
                    count(traces.get(0).steps(), "step")));
      }
    }
  }

  private void printJson(
      List<String> reached, List<String> missed, List<String> unchecked, boolean seeksGoal) {
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("traces", output.traces());
    result.put("steps", output.steps());
    result.put("states", output.states());
    if (covered != null) {
      result.put("graphStates", covered.states().size());
      result.put("graphEdges", covered.edges().size());
    }
    result.put("reached", reached);
    result.put("missed", missed);
    result.put("unchecked", unchecked);
    result.put("unfinished", seeksGoal ? output.unfinished().size() : 0);
    Output.Broken broken = output.broken();
    if (broken != null) {
      Map<String, Object> violation = new LinkedHashMap<>();
      violation.put("name", String.valueOf(broken.recording().violated()));
      violation.put("step", broken.recording().steps());
      violation.put("trace", broken.file().toString());
      result.put("violation", violation);
    }
    json.print(result);
  }

  private void printText(List<String> reached, List<String> missed, List<String> unchecked) {
    terminal.println(
        "Wrote %s, %s, to %s"
            .formatted(count(output.traces(), "trace"), count(output.steps(), "step"), folder));
    if (covered != null) {
      terminal.println(
          "The graph has %s and %s"
              .formatted(
                  count(covered.states().size(), "state"), count(covered.edges().size(), "edge")));
    }
    printSituations(terminal, reached, missed);
    unchecked.forEach(what -> terminal.println("Not checked: " + what));
    Output.Broken broken = output.broken();
    if (broken != null) {
      Recording recording = broken.recording();
      List<Step> lines = recording.trace().steps();
      String where =
          lines.isEmpty()
              ? "in the initial state"
              : "at step " + recording.steps() + ", by " + lines.get(lines.size() - 1).call();
      String name = recording.violated();
      String what = Obligations.DEADLOCK.equals(name) ? "Deadlock " : name + " is violated ";
      terminal.println(Colour.RED, what + where);
      terminal.println("  trace: " + broken.file());
    }
  }

  public static void printSituations(Terminal terminal, List<String> reached, List<String> missed) {
    int all = reached.size() + missed.size();
    if (all > 0) {
      terminal.println("Situations: reached " + reached.size() + " of " + all);
      printList(terminal, "reached", reached);
      printList(terminal, "missed", missed);
    }
  }

  private static void printList(Terminal terminal, String label, List<String> names) {
    StringBuilder line = new StringBuilder(String.format(Locale.ROOT, "  %-8s", label + ":"));
    int indent = line.length();
    for (int i = 0; i < names.size(); i++) {
      if (line.length() > indent && line.length() + names.get(i).length() + 2 > WIDTH) {
        terminal.println(line.toString());
        line = new StringBuilder(" ".repeat(indent));
      }
      line.append(' ').append(names.get(i)).append(i + 1 < names.size() ? "," : "");
    }
    if (!names.isEmpty()) {
      terminal.println(line.toString());
    }
  }
}
