package dev.lockstep.tools.cli;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.render.StepRange;
import dev.lockstep.tools.render.TracePrinter;
import dev.lockstep.tools.render.TraceSummary;
import dev.lockstep.tools.report.TracePage;
import dev.lockstep.tools.terminal.ExitCode;
import dev.lockstep.tools.terminal.JsonOption;
import dev.lockstep.tools.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "show",
    description = "Print a trace's steps and what each one changes, or draw it as a page.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  lockstep show run.trace.jsonl",
      "  lockstep show run.trace.jsonl --steps 40..42 --states",
      "  lockstep show MC.out --spec Queue.tla",
      "  lockstep show run.trace.jsonl --html run.html"
    })
final class ShowCommand implements Callable<Integer> {
  @Option(
      names = "--steps",
      paramLabel = "FROM..TO",
      converter = StepRange.Converter.class,
      description = "Only these steps, such as 41, 38..41 or 100.. (0 is the initial state).")
  StepRange range = StepRange.ALL;

  @Option(names = "--states", description = "Print whole states rather than changes.")
  boolean states;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write one trace as a page that opens from disk, rather than print it.")
  @Nullable Path html;

  @Mixin JsonOption json;
  @Mixin TraceInput input;
  @Mixin Terminal terminal;

  @Override
  public Integer call() throws IOException {
    List<TraceInput.Checked> traces = input.open(terminal);
    if (html != null) {
      draw(traces, html);
    }
    if (json.enabled()) {
      json.print(Map.of("traces", traces.stream().map(TraceInput.Checked::summary).toList()));
    } else if (html == null) {
      print(traces);
    }
    return ExitCode.OK;
  }

  private void draw(List<TraceInput.Checked> traces, Path file) throws IOException {
    TraceSummary first = traces.get(0).summary();
    if (traces.size() > 1) {
      throw new InputException(
          "--html draws one trace, but there are %d; name one, such as %s"
              .formatted(traces.size(), first.name()));
    }
    TraceInput.refuseToReplace(List.of(first), List.of(file), "give --html another file");
    range.requireWithin(first.steps());
    TracePage.write(traces.get(0).trace(), range.from(), range.to(), file);
    terminal.note("Wrote " + file);
  }

  private void print(List<TraceInput.Checked> traces) {
    range.requireWithin(traces.stream().mapToLong(t -> t.summary().steps()).max().orElse(0));
    TracePrinter printer = new TracePrinter(terminal, range, states);
    String gap = "";
    for (TraceInput.Checked trace : traces) {
      terminal.out().print(gap);
      printer.print(trace.trace(), trace.summary());
      gap = System.lineSeparator();
    }
  }
}
