package dev.lockstep.tools.render;

import static dev.lockstep.tools.terminal.Plural.count;

import dev.lockstep.format.TraceFiles;
import dev.lockstep.tools.check.Extent;
import dev.lockstep.tools.check.Result;
import dev.lockstep.tools.check.Scope;
import dev.lockstep.tools.check.Violation;
import dev.lockstep.tools.terminal.Colour;
import dev.lockstep.tools.terminal.JsonOption;
import dev.lockstep.tools.terminal.Terminal;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.TlaText;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What {@code check} prints: text as each model is done, or one JSON value at the end. */
public final class CheckReport {
  private static final int WIDTH = 100;
  private static final int LONGEST_VALUE = 120;

  private final Terminal terminal;
  private final JsonOption json;
  private final List<Result> results = new ArrayList<>();

  public CheckReport(Terminal terminal, JsonOption json) {
    this.terminal = terminal;
    this.json = json;
  }

  public void add(Result result) {
    results.add(result);
    if (json.enabled()) {
      return;
    }
    Scope scope = result.scope();
    terminal.println(
        Colour.BOLD, scope.model() + ": " + extent(result) + ", " + seconds(result.time()));
    List<String> properties = new ArrayList<>(scope.properties());
    if (scope.deadlock()) {
      properties.add("no deadlock");
    }
    if (!scope.bounds().isEmpty()) {
      paragraph(
          scope.bounds().entrySet().stream()
              .map(bound -> bound.getKey() + "=" + bound.getValue())
              .collect(Collectors.joining(", ", "Bounds: ", "")));
    }
    paragraph("Checks: " + String.join(", ", properties));
    scope.notes().forEach(this::paragraph);
    terminal.println("");
  }

  public void passed() {
    if (json.enabled()) {
      json.print(summary());
      return;
    }
    long searches = results.stream().filter(r -> r.extent() instanceof Extent.Search).count();
    long simulations = results.size() - searches;
    terminal.println(
        Colour.GREEN,
        "No violation: %s exhausted%s, %s"
            .formatted(
                count(searches, "model"),
                simulations == 0 ? "" : ", " + count(simulations, "simulation"),
                seconds(results.stream().map(Result::time).reduce(Duration.ZERO, Duration::plus))));
  }

  public void failed(Violation violation, @Nullable Path saved) {
    Trace trace = violation.trace();
    if (json.enabled()) {
      Map<String, Object> found = new LinkedHashMap<>();
      found.put("name", violation.name());
      found.put("step", trace.steps().size());
      found.put("actions", trace.steps().stream().map(Step::call).toList());
      if (saved != null) {
        found.put("trace", saved.toString());
      }
      Map<String, Object> summary = summary();
      summary.put("violation", found);
      json.print(summary);
      return;
    }
    counterexample(trace);
    String where =
        trace.steps().isEmpty()
            ? "in the initial state"
            : "after " + count(trace.steps().size(), "step");
    boolean deadlock = violation.name().equals(Violation.DEADLOCK);
    terminal.println(
        Colour.RED,
        (deadlock ? "Deadlock: nothing is enabled " : violation.name() + " is violated ") + where);
    terminal.println(
        saved == null ? "  to save this counterexample, add --out DIR" : "  trace: " + saved);
  }

  private void counterexample(Trace trace) {
    terminal.println("    0  initial state");
    trace
        .header()
        .initial()
        .variables()
        .forEach((name, value) -> detail(name + " = " + TlaText.brief(value, LONGEST_VALUE)));
    int number = 0;
    for (Step step : trace.steps()) {
      terminal.println(String.format(Locale.ROOT, "%5d  %s", ++number, step.call()));
      step.changes().forEach(change -> detail(change.describe(LONGEST_VALUE)));
    }
    String loop = trace.header().meta().get(TraceFiles.LOOP);
    if (loop != null) {
      boolean stays = loop.equals(Integer.toString(number));
      terminal.println(
          "       then " + (stays ? "nothing more happens" : "back to " + loop + ", for ever"));
    }
    terminal.println("");
  }

  private void detail(String text) {
    terminal.println(Colour.DIM, "         " + text);
  }

  private void paragraph(String text) {
    StringBuilder line = new StringBuilder(" ");
    for (String word : text.split(" ", -1)) {
      if (line.length() + word.length() >= WIDTH) {
        terminal.println(line.toString());
        line = new StringBuilder("   ");
      }
      line.append(' ').append(word);
    }
    terminal.println(line.toString());
  }

  private static String extent(Result result) {
    if (result.extent() instanceof Extent.Runs runs) {
      return "simulated, %s, %s (%d to the goal)"
          .formatted(count(runs.states(), "state"), count(runs.runs(), "run"), runs.complete());
    }
    Extent.Search search = (Extent.Search) result.extent();
    String states = count(search.states(), "distinct state");
    return result.violation() != null
        ? "stopped after " + states
        : String.format(
            Locale.ROOT,
            "exhausted, %s (%,d generated), depth %,d",
            states,
            search.generated(),
            search.depth());
  }

  private static String seconds(Duration time) {
    return String.format(Locale.ROOT, "%.1f s", time.toMillis() / 1000.0);
  }

  private Map<String, Object> summary() {
    Map<String, Object> summary = new LinkedHashMap<>();
    summary.put("states", results.stream().mapToLong(r -> r.extent().states()).sum());
    summary.put("failed", results.stream().filter(r -> r.violation() != null).count());
    summary.put("models", results.stream().map(CheckReport::fields).toList());
    return summary;
  }

  private static Map<String, Object> fields(Result result) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", result.scope().model());
    if (result.extent() instanceof Extent.Search search) {
      fields.put("method", "exhaustive");
      fields.put("generated", search.generated());
      fields.put("depth", search.depth());
    } else if (result.extent() instanceof Extent.Runs runs) {
      fields.put("method", "simulation");
      fields.put("runs", runs.runs());
      fields.put("complete", runs.complete());
    }
    fields.put("states", result.extent().states());
    fields.put("seconds", result.time().toMillis() / 1000.0);
    fields.put("bounds", result.scope().bounds());
    fields.put("properties", result.scope().properties());
    fields.put("deadlock", result.scope().deadlock());
    fields.put("notes", result.scope().notes());
    return fields;
  }
}
