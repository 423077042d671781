package dev.lockstep.tools.cli;

import static dev.lockstep.tools.terminal.Plural.count;

import dev.lockstep.conformance.BundledTraces;
import dev.lockstep.format.TraceFiles;
import dev.lockstep.io.InputException;
import dev.lockstep.tools.render.TraceSummary;
import dev.lockstep.tools.terminal.Terminal;
import dev.lockstep.tools.tlc.ModelOptions;
import dev.lockstep.tools.validate.RecoveredTraces;
import dev.lockstep.trace.TraceSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A mixin for the traces that {@code show} and {@code convert} read. */
final class TraceInput {
  @Parameters(
      arity = "1..*",
      paramLabel = "TRACE",
      description = "A trace file of any format, a folder of them, or a bundled trace's name.")
  List<Path> paths = new ArrayList<>();

  @Mixin ModelOptions model;

  /** A trace that has been read once without error. */
  record Checked(TraceSource trace, TraceSummary summary) {}

  /** The traces, completed from the model if one is given, with a warning of what they lack. */
  List<Checked> open(Terminal terminal) {
    List<TraceSource> traces = new ArrayList<>();
    for (Path path : paths) {
      Optional<TraceSource> bundled =
          path.getNameCount() != 2 || Files.exists(path)
              ? Optional.empty()
              : BundledTraces.named(path.toString());
      traces.addAll(bundled.map(List::of).orElseGet(() -> TraceFiles.open(path, terminal::warn)));
    }
    List<TraceSource> complete =
        model.isGiven() ? RecoveredTraces.of(traces, model, terminal::note) : traces;
    List<Checked> checked =
        complete.stream().map(trace -> new Checked(trace, TraceSummary.of(trace))).toList();
    warnOfGaps(checked.stream().map(Checked::summary).toList(), terminal);
    return checked;
  }

  static void refuseToReplace(List<TraceSummary> traces, List<Path> targets, String advice)
      throws IOException {
    Set<Path> inputs = new HashSet<>();
    for (TraceSummary trace : traces) {
      for (String name : List.of(trace.name(), trace.name().replaceFirst("#\\d+$", ""))) {
        if (Files.isRegularFile(Path.of(name))) {
          inputs.add(Path.of(name).toRealPath());
        }
      }
    }
    for (Path target : targets) {
      if (Files.exists(target) && inputs.contains(target.toRealPath())) {
        throw new InputException(target + ": this is an input; " + advice);
      }
    }
  }

  private static void warnOfGaps(List<TraceSummary> summaries, Terminal terminal) {
    long unnamed = summaries.stream().mapToLong(TraceSummary::unnamed).sum();
    if (unnamed > 0) {
      terminal.warn(
          "action names and arguments are missing from "
              + count(unnamed, "step")
              + "; --spec M.tla recovers them");
    }
    if (summaries.stream().anyMatch(TraceSummary::lossy)) {
      terminal.warn(
          "TLC's JSON writes sets as sequences, and model values and integer keys as strings, so"
              + " such values are compared leniently; --spec M.tla recovers the exact ones");
    }
  }
}
