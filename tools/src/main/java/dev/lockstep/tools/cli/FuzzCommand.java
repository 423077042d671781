package dev.lockstep.tools.cli;

import static dev.lockstep.tools.terminal.Plural.count;

import dev.lockstep.conformance.Failure;
import dev.lockstep.conformance.Harness;
import dev.lockstep.conformance.Result;
import dev.lockstep.io.InputException;
import dev.lockstep.tools.fuzz.Campaign;
import dev.lockstep.tools.fuzz.Campaign.Finding;
import dev.lockstep.tools.fuzz.Campaign.Replayed;
import dev.lockstep.tools.generate.Strategies;
import dev.lockstep.tools.render.GenerateReport;
import dev.lockstep.tools.shrink.Oracle;
import dev.lockstep.tools.shrink.Shrinker;
import dev.lockstep.tools.target.Target;
import dev.lockstep.tools.terminal.Colour;
import dev.lockstep.tools.terminal.ExitCode;
import dev.lockstep.tools.terminal.JsonOption;
import dev.lockstep.tools.terminal.Progress;
import dev.lockstep.tools.terminal.Terminal;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelOptions;
import dev.lockstep.tools.tlc.ModelThreads;
import dev.lockstep.tools.verify.Outcome;
import dev.lockstep.tools.verify.Reports;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.trace.TraceWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "fuzz",
    description =
        "Generate and replay until time is up or a trace fails; shrink and save that one.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  lockstep fuzz --protocol bullshark --exec 'python3 node.py' --time 5m",
      "  lockstep fuzz --protocol aleph --mutant aleph-frames-out-of-order",
      "  lockstep fuzz --protocol hashgraph --const N=5 --seed 7 --shard 2/4"
    })
final class FuzzCommand implements Callable<Integer> {
  @Mixin ModelOptions model;
  @Mixin Target target;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      converter = Target.Time.class,
      description = "Start no trace after this long, such as 30s or 10m (default: 60s).")
  Duration time = Duration.ofSeconds(60);

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The traces are those that generate gives for it (default: a new one).")
  long seed = ThreadLocalRandom.current().nextInt(1_000_000_000);

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where a failing trace goes (default: lockstep-failures).")
  Path out = Path.of("lockstep-failures");

  @Option(names = "--report", paramLabel = "DIR", description = "Write reports, as verify does.")
  @Nullable Path report;

  @Mixin Shard shard;
  @Mixin JsonOption json;
  @Mixin Terminal terminal;

  /** What {@code --json} prints. */
  private final Map<String, Object> facts = new LinkedHashMap<>();

  @Override
  public Integer call() {
    if (Files.exists(out) && !Files.isDirectory(out)) {
      throw new InputException(out + ": is a file, where a folder is needed");
    } else if (report != null) {
      Reports.prepare(report);
    }
    try (Harness harness = target.open()) {
      boolean passed = ModelThreads.run(model.source(), loaded -> fuzz(loaded, harness));
      facts.put("failed", passed ? 0 : 1);
      if (json.enabled()) {
        json.print(facts);
      }
      return passed ? ExitCode.OK : ExitCode.FAILED;
    }
  }

  private boolean fuzz(Model loaded, Harness harness) {
    Campaign campaign = new Campaign(loaded, Strategies.guided(), harness);
    Finding finding = run(campaign).orElse(null);
    if (finding == null && campaign.steps() == 0) {
      throw new InputException("no trace has a step, so nothing was checked");
    }
    summarise(campaign);
    List<Replayed> shown = new ArrayList<>(campaign.samples());
    if (finding != null) {
      Result result = finding.result();
      if (result == null) {
        blameSpec(finding.recording());
        return false;
      }
      shown.add(0, shrink(loaded, harness, finding.recording().trace(), result));
    }
    List<Result> results = Result.requireDelivery(shown.stream().map(Replayed::result).toList());
    Result first = results.get(0);
    if (first.passed()) {
      print(Colour.GREEN, "PASSED at level " + harness.level());
    } else {
      facts.put("message", first.message());
      print(Colour.RED, first.message(repeat(first)));
    }
    if (report != null) {
      List<TraceSource> traces = shown.stream().<TraceSource>map(Replayed::trace).toList();
      Outcome outcome = new Outcome(harness.level(), traces, results, this::repeat);
      String part = shard.count() == 1 ? "" : "-" + shard.index() + "-of-" + shard.count();
      Reports.write(outcome, report, "fuzz" + part).forEach(file -> terminal.note("Wrote " + file));
    }
    return first.passed();
  }

  private Optional<Finding> run(Campaign campaign) {
    long start = System.nanoTime();
    try (Progress progress = terminal.progress("fuzz", Math.max(1, time.toSeconds()))) {
      Duration spent = Duration.ZERO;
      for (long index = shard.index() - 1L; spent.compareTo(time) < 0; index += shard.count()) {
        Optional<Finding> finding = campaign.attempt(new Job(seed, index, null));
        if (finding.isPresent()) {
          return finding;
        }
        Duration before = spent;
        spent = Duration.ofNanos(System.nanoTime() - start);
        progress.advance(spent.toSeconds() - before.toSeconds());
        progress.status(count(campaign.traces(), "trace"));
      }
      return Optional.empty();
    }
  }

  private void summarise(Campaign campaign) {
    List<String> reached = campaign.situations(true);
    List<String> missed = campaign.situations(false);
    facts.put("seed", seed);
    facts.put("traces", campaign.traces());
    facts.put("steps", campaign.steps());
    facts.put("reached", reached);
    facts.put("missed", missed);
    if (!json.enabled()) {
      terminal.println(
          "Seed %d: %s, %s"
              .formatted(seed, count(campaign.traces(), "trace"), count(campaign.steps(), "step")));
      GenerateReport.printSituations(terminal, reached, missed);
    }
  }

  private void blameSpec(Recording recording) {
    Path file = save(recording.trace(), "");
    InputException error = recording.error();
    if (error != null) {
      throw new InputException(
          error.getMessage() + "\nThe steps that lead there are in " + file, error);
    }
    String message = "The spec violates " + recording.violated() + " at step " + recording.steps();
    facts.put("message", message);
    print(Colour.RED, message + "\n  trace: " + file);
  }

  /** The whole trace is saved first, so that nothing is lost if shrinking is interrupted. */
  private Replayed shrink(Model loaded, Harness harness, Trace trace, Result result) {
    Replayed whole = replayAs(save(trace, ""), trace, harness, result);
    Failure failure = result.failure().orElseThrow();
    if (failure.kind() == Failure.Kind.HUNG) {
      terminal.note("Not shrunk, since every try would wait out the time limit.");
      return whole;
    }
    Trace small;
    try (Progress progress = terminal.progress("shrink", -1)) {
      Oracle oracle = Oracle.like(failure, harness);
      small = Shrinker.shrink(loaded, trace, oracle, best -> progress.advance(1)).trace();
    } catch (InputException e) {
      terminal.warn("not shrunk: " + e.getMessage());
      return whole;
    }
    Path file = save(small, "-shrunk");
    terminal.note(
        "The whole trace, which fails at step " + result.steps() + ", is " + whole.trace().name());
    return replayAs(file, small, harness, result);
  }

  /** Under its file's name. A target that does not fail again keeps its first failure. */
  private static Replayed replayAs(Path file, Trace trace, Harness harness, Result first) {
    Trace named = new Trace(file.toString(), trace.header(), trace.steps());
    Result again = harness.replay(named);
    return new Replayed(named, again.passed() ? first : again);
  }

  private Path save(Trace trace, String suffix) {
    Path file = out.resolve(trace.name() + suffix + ".trace.jsonl");
    TraceWriter.write(trace, file);
    facts.put("trace", file.toString());
    return file;
  }

  /** A saved trace is replayed; any other is found again by the seed. */
  private String repeat(Result result) {
    if (Files.isRegularFile(Path.of(result.trace()))) {
      return target.repeat(result.trace(), List.of());
    }
    List<String> words =
        new ArrayList<>(terminal.command().root().commandLine().getParseResult().originalArgs());
    if (!terminal.command().commandLine().getParseResult().hasMatchedOption("--seed")) {
      words.addAll(List.of("--seed", Long.toString(seed)));
    }
    return Target.command(words);
  }

  private void print(Colour colour, String text) {
    if (!json.enabled()) {
      terminal.println(colour, text);
    }
  }
}
