package dev.lockstep.tools.render;

import static dev.lockstep.tools.terminal.Plural.count;

import dev.lockstep.format.TraceFiles;
import dev.lockstep.io.SafeText;
import dev.lockstep.tools.terminal.Colour;
import dev.lockstep.tools.terminal.Terminal;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.value.Value;
import java.util.Map;
import java.util.stream.Collectors;

/** Prints a trace as text. Steps are numbered as replay numbers them. */
public final class TracePrinter {
  private static final int WHOLE = Integer.MAX_VALUE;

  private final Terminal terminal;
  private final StepRange range;
  private final boolean wholeStates;

  public TracePrinter(Terminal terminal, StepRange range, boolean wholeStates) {
    this.terminal = terminal;
    this.range = range;
    this.wholeStates = wholeStates;
  }

  public void print(TraceSource trace, TraceSummary summary) {
    try (TraceReader reader = trace.open()) {
      Header header = reader.header();
      printHeader(header, summary);
      State state = header.initial();
      if (range.contains(0)) {
        heading("initial state");
        printValues("  ", state.variables());
      }
      long number = 0;
      for (Step step = reader.next(); step != null; step = reader.next()) {
        number += header.isInternal(step) ? 0 : 1;
        state = reader.follow(state, step);
        // An error on the stream is a reader, such as head, that has seen enough.
        if (number > range.to() || terminal.out().checkError()) {
          return;
        } else if (range.contains(number)) {
          printStep(header, number, step, state);
        }
      }
      printLoop(header.meta().getOrDefault(TraceFiles.LOOP, ""), summary);
    }
  }

  private void printHeader(Header header, TraceSummary summary) {
    long internal = summary.states() - 1 - summary.steps();
    heading(
        summary.name()
            + ": "
            + count(summary.states(), "state")
            + ", "
            + count(summary.steps(), "step")
            + (internal == 0 ? "" : " and " + count(internal, "internal step")));
    fact("protocol", header.protocol() == null ? "" : header.protocol());
    fact("spec", header.spec());
    fact(
        "constants",
        header.constants().entrySet().stream()
            .map(constant -> constant.getKey() + " = " + constant.getValue())
            .collect(Collectors.joining(", ")));
    fact("seed", header.seed() == null ? "" : header.seed().toString());
    fact("partial", header.partial() ? "what a step does not mention is unknown" : "");
    header.meta().forEach((key, text) -> fact(key, key.equals(TraceFiles.LOOP) ? "" : text));
  }

  private void printStep(Header header, long number, Step step, State after) {
    String indent = header.isInternal(step) ? "    " : "  ";
    if (header.isInternal(step)) {
      line("  then " + step.call());
    } else {
      heading("step " + number + ": " + step.call() + (step.refused() ? ", refused" : ""));
    }
    if (wholeStates && !header.partial()) {
      printValues(indent, after.variables());
    } else {
      step.changes().forEach(change -> line(indent + change.describe(WHOLE)));
    }
    printValues(indent + "note: ", step.notes());
    step.situations().forEach(situation -> line(indent + "situation: " + situation));
  }

  private void printLoop(String target, TraceSummary summary) {
    if (target.equals(Long.toString(summary.states() - 1))) {
      heading("then stutters for ever");
    } else if (!target.isEmpty()) {
      heading(
          "then back to the "
              + (target.equals("0") ? "initial state" : "state after step " + target));
    }
  }

  private void printValues(String prefix, Map<String, Value> values) {
    values.forEach((name, value) -> line(prefix + name + " = " + value));
  }

  private void fact(String name, String text) {
    if (!text.isEmpty()) {
      line("  " + name + ": " + text);
    }
  }

  private void heading(String text) {
    terminal.out().print(terminal.paint(Colour.BOLD, SafeText.line(text)) + System.lineSeparator());
  }

  private void line(String text) {
    terminal.out().print(SafeText.line(text) + System.lineSeparator());
  }
}
