package dev.lockstep.tools.cli;

import static dev.lockstep.tools.terminal.Plural.count;

import dev.lockstep.format.ItfWriter;
import dev.lockstep.tools.render.TraceSummary;
import dev.lockstep.tools.terminal.ExitCode;
import dev.lockstep.tools.terminal.JsonOption;
import dev.lockstep.tools.terminal.Progress;
import dev.lockstep.tools.terminal.Terminal;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.trace.TraceWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "convert",
    description = "Write traces as ITF or as Lockstep's JSON Lines, one file a trace.",
    customSynopsis = "lockstep convert TRACE... --to itf|jsonl --out DIR [OPTIONS]",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  lockstep convert MC.out --to jsonl --out traces",
      "  lockstep convert sim_0_0 --spec Queue.tla --to jsonl --out traces",
      "  lockstep convert traces --to itf --out exchange"
    })
final class ConvertCommand implements Callable<Integer> {
  private static final String EXTENSION =
      "(?<=.)(\\.trace\\.jsonl|\\.itf\\.json|\\.(jsonl?|out|log|txt|tla|dot))?(\\.gz)?(?=(#\\d+)?$)";

  enum Format {
    ITF,
    JSONL
  }

  record Result(int traces, long states, long steps, List<String> files) {}

  @Option(names = "--to", required = true, paramLabel = "FORMAT", description = "itf or jsonl.")
  Format format;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write.")
  Path out;

  @Mixin JsonOption json;
  @Mixin TraceInput input;
  @Mixin Terminal terminal;

  @Override
  public Integer call() throws IOException {
    List<TraceInput.Checked> traces = input.open(terminal);
    List<TraceSummary> summaries = traces.stream().map(TraceInput.Checked::summary).toList();
    List<Path> targets = targets(summaries);
    TraceInput.refuseToReplace(summaries, targets, "give --out another folder");
    BiConsumer<TraceSource, Path> writer =
        format == Format.ITF ? ItfWriter::write : TraceWriter::write;
    try (Progress progress = terminal.progress("Converting", traces.size())) {
      for (int i = 0; i < traces.size(); i++) {
        writer.accept(traces.get(i).trace(), targets.get(i));
        progress.advance(1);
      }
    }
    report(
        new Result(
            traces.size(),
            summaries.stream().mapToLong(TraceSummary::states).sum(),
            summaries.stream().mapToLong(TraceSummary::steps).sum(),
            targets.stream().map(Path::toString).toList()));
    return ExitCode.OK;
  }

  /** Numbers are padded so that names sort in the order of the traces. */
  private List<Path> targets(List<TraceSummary> traces) {
    int width = Integer.toString(traces.size()).length();
    Set<String> taken = new HashSet<>();
    List<Path> targets = new ArrayList<>();
    for (TraceSummary trace : traces) {
      String stem = String.valueOf(Path.of(trace.name()).getFileName()).replaceFirst(EXTENSION, "");
      if (stem.matches("(?s).*#\\d+")) {
        int mark = stem.lastIndexOf('#');
        String number = stem.substring(mark + 1);
        stem =
            stem.substring(0, mark)
                + "-"
                + "0".repeat(Math.max(0, width - number.length()))
                + number;
      }
      String name = stem;
      for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
        name = stem + "_" + copy;
      }
      targets.add(out.resolve(name + (format == Format.ITF ? ".itf.json" : ".trace.jsonl")));
    }
    return targets;
  }

  private void report(Result result) {
    if (json.enabled()) {
      json.print(result);
    } else {
      terminal.println(
          "Wrote %s with %s to %s"
              .formatted(
                  count(result.traces(), "trace"),
                  count(result.states(), "state"),
                  result.traces() == 1 ? result.files().get(0) : out));
    }
  }
}
