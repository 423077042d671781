package dev.lockstep.tools.cli;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "show",
    description = "Print a trace: its steps, and what each one changes.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  lockstep show run.trace.jsonl",
      "  lockstep show run.trace.jsonl --steps 40..42 --states",
      "  lockstep show MC.out --spec Queue.tla"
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

  @Mixin JsonOption json;
  @Mixin TraceInput input;
  @Mixin Terminal terminal;

  @Override
  public Integer call() {
    List<TraceInput.Checked> traces = input.open(terminal);
    if (json.enabled()) {
      json.print(Map.of("traces", traces.stream().map(TraceInput.Checked::summary).toList()));
      return ExitCode.OK;
    }
    range.requireWithin(traces.stream().mapToLong(t -> t.summary().steps()).max().orElse(0));
    TracePrinter printer = new TracePrinter(terminal, range, states);
    String gap = "";
    for (TraceInput.Checked trace : traces) {
      terminal.out().print(gap);
      printer.print(trace.trace(), trace.summary());
      gap = System.lineSeparator();
    }
    return ExitCode.OK;
  }
}
