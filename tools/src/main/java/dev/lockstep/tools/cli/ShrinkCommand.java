package dev.lockstep.tools.cli;

import static dev.lockstep.tools.terminal.Plural.count;

import dev.lockstep.conformance.BundledTraces;
import dev.lockstep.conformance.Harness;
import dev.lockstep.conformance.Result;
import dev.lockstep.conformance.internal.search.WitnessFile;
import dev.lockstep.format.TraceFiles;
import dev.lockstep.io.InputException;
import dev.lockstep.tools.shrink.Oracle;
import dev.lockstep.tools.shrink.Shrinker;
import dev.lockstep.tools.subject.Target;
import dev.lockstep.tools.terminal.ExitCode;
import dev.lockstep.tools.terminal.JsonOption;
import dev.lockstep.tools.terminal.Progress;
import dev.lockstep.tools.terminal.Terminal;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelOptions;
import dev.lockstep.tools.validate.Recovery;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.trace.TraceWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "shrink",
    description = "Cut a failing trace down to a short behaviour of the spec that still fails.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  lockstep shrink long.trace.jsonl --exec './node' --out short.trace.jsonl",
      "  lockstep shrink q.trace.jsonl --spec Queue.tla --adapter QueueAdapter \\",
      "      --classpath target/classes --out short.trace.jsonl"
    })
final class ShrinkCommand implements Callable<Integer> {
  @Parameters(paramLabel = "TRACE", description = "A trace file, or the name of a bundled trace.")
  String input;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "Where to write the shrunk trace.")
  Path out;

  @Mixin ModelOptions model;
  @Mixin Target target;
  @Mixin JsonOption json;
  @Mixin Terminal terminal;

  private record Shrunk(long before, Recording recording) {}

  @Override
  public Integer call() throws IOException {
    Path file = Path.of(input.replaceFirst("#\\d+$", ""));
    Destination.requireFile(out);
    if (Files.exists(out) && Files.exists(file) && Files.isSameFile(out, file)) {
      throw new InputException(out + ": is the trace to shrink; give --out another file");
    }
    Trace trace = open().load();
    if (WitnessFile.isOne(trace.header())) {
      throw new InputException(
          trace.name() + ": is a witness of the level safety, which fuzz has shrunk already");
    }
    try (Harness harness = target.open()) {
      Shrunk shrunk =
          model.runFor(
              trace.header(), trace.name(), terminal::note, it -> shrink(it, trace, harness));
      Trace result = shrunk.recording().trace();
      TraceWriter.write(result, out);
      report(shrunk, harness.replay(new Trace(out.toString(), result.header(), result.steps())));
    }
    return ExitCode.OK;
  }

  private TraceSource open() {
    Path path = Path.of(input);
    List<TraceSource> traces =
        (Files.exists(path) ? Optional.<TraceSource>empty() : BundledTraces.named(input))
            .map(List::of)
            .orElseGet(() -> TraceFiles.open(path, terminal::warn));
    if (traces.size() > 1) {
      throw new InputException(
          "%s: holds %d traces; name one, such as %s"
              .formatted(input, traces.size(), traces.get(0).name()));
    }
    return traces.get(0);
  }

  private Shrunk shrink(Model loaded, Trace given, Harness harness) {
    // A foreign trace lacks arguments, and a stale one would blame the node for a changed spec.
    Trace trace = Recovery.recover(loaded, given);
    Result first = harness.replay(trace);
    if (first.passed()) {
      throw new InputException(
          input + ": the target passes this trace; there is nothing to shrink");
    }
    try (Progress progress = terminal.progress("shrink", -1)) {
      Recording recording =
          Shrinker.shrink(
              loaded,
              trace,
              Oracle.like(first.failure().orElseThrow(), harness),
              best -> {
                progress.advance(1);
                progress.status("down to " + count(best, "step"));
              });
      if (recording.error() != null) {
        throw recording.error();
      }
      return new Shrunk(first.length(), recording);
    }
  }

  private void report(Shrunk shrunk, Result last) {
    if (shrunk.recording().violated() != null) {
      terminal.warn(
          "the shrunk trace ends where the spec violates " + shrunk.recording().violated());
    } else if (last.passed()) {
      terminal.warn("the shrunk trace failed, and now passes: the target is not deterministic");
    }
    if (json.enabled()) {
      Map<String, Object> result = new LinkedHashMap<>();
      result.put("before", shrunk.before());
      result.put("steps", shrunk.recording().steps());
      result.put("trace", out.toString());
      result.put("reproduces", !last.passed());
      json.print(result);
      return;
    }
    terminal.println(
        "Shrunk from %s to %d"
            .formatted(count(shrunk.before(), "step"), shrunk.recording().steps()));
    terminal.println(last.message(target.repeat(out.toString(), List.of())));
  }
}
