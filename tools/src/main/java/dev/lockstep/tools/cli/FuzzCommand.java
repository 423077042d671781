package dev.lockstep.tools.cli;

import static dev.lockstep.tools.terminal.Plural.count;

import dev.lockstep.conformance.Failure;
import dev.lockstep.conformance.Harness;
import dev.lockstep.conformance.Level;
import dev.lockstep.conformance.Result;
import dev.lockstep.io.InputException;
import dev.lockstep.tools.fuzz.Campaign;
import dev.lockstep.tools.fuzz.Campaign.Finding;
import dev.lockstep.tools.fuzz.Campaign.Replayed;
import dev.lockstep.tools.fuzz.SafetyCampaign;
import dev.lockstep.tools.fuzz.SafetySearches;
import dev.lockstep.tools.generate.Omissions;
import dev.lockstep.tools.generate.Strategies;
import dev.lockstep.tools.render.FuzzSummary;
import dev.lockstep.tools.shrink.Oracle;
import dev.lockstep.tools.shrink.Shrinker;
import dev.lockstep.tools.subject.Target;
import dev.lockstep.tools.terminal.ExitCode;
import dev.lockstep.tools.terminal.JsonOption;
import dev.lockstep.tools.terminal.Progress;
import dev.lockstep.tools.terminal.Terminal;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelOptions;
import dev.lockstep.tools.tlc.ModelThreads;
import dev.lockstep.tools.verify.Outcome;
import dev.lockstep.tools.verify.Reports;
import dev.lockstep.tools.verify.Timing;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.trace.TraceWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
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
      "  lockstep fuzz --exec ./orderer --expect safety --require progress",
      "  lockstep fuzz --protocol aleph --mutant aleph-frames-out-of-order",
      "  lockstep fuzz --protocol hashgraph --const N=5 --seed 7 --shard 2/4"
    })
final class FuzzCommand implements Callable<Integer>, Reporting {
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
      description = "The same seed gives the same traces, or at safety DAGs (default: a new one).")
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

  @Override
  public Optional<Reports> reports() {
    return Optional.ofNullable(report)
        .map(it -> new Reports(it, "fuzz", shard.index(), shard.count()));
  }

  @Override
  public Integer call() {
    reports().ifPresent(Reports::begin);
    Destination.requireFolder(out);
    try (Harness harness = target.open()) {
      if (harness.level() == Level.SAFETY) {
        return search(harness);
      }
      boolean passed = ModelThreads.run(model.source(), loaded -> fuzz(loaded, harness));
      return passed ? ExitCode.OK : ExitCode.FAILED;
    }
  }

  /** Each search steers by its own past, so shards do not deal out DAGs: each has its own seed. */
  private int search(Harness harness) {
    long own = seed + ((shard.index() - 1L) << Integer.SIZE);
    SafetyCampaign campaign =
        new SafetyCampaign(SafetySearches.of(model, harness, own, terminal::note), terminal);
    campaign.run(time);
    FuzzSummary summary = new FuzzSummary(terminal, json);
    summary.extent(seed, campaign.outcome(this::repeat).results());
    try {
      campaign
          .keep(out, harness)
          .ifPresent(
              witness -> {
                summary.saved(Path.of(witness.name()));
                summary.validated(SafetyCampaign.validate(witness, model, harness.hasWholeNodes()));
              });
    } finally {
      // Whatever goes wrong in keeping a failure, it is printed.
      campaign.outcome(this::repeat).failed().stream()
          .findFirst()
          .ifPresentOrElse(
              first -> summary.failed(first.message(), first.message(repeat(first))),
              summary::passed);
    }
    Outcome outcome = campaign.outcome(this::repeat);
    reports().ifPresent(it -> it.write(outcome).forEach(file -> terminal.note("Wrote " + file)));
    return outcome.exitCode();
  }

  private boolean fuzz(Model loaded, Harness harness) {
    long start = System.nanoTime();
    Campaign campaign = new Campaign(loaded, Strategies.guided(), harness);
    Finding finding = run(campaign).orElse(null);
    if (finding == null && campaign.steps() == 0) {
      throw new InputException("no trace has a step, so nothing was checked");
    }
    FuzzSummary summary = new FuzzSummary(terminal, json);
    summary.extent(seed, campaign, Omissions.ofWalks(loaded.info()));
    List<Replayed> shown = new ArrayList<>(campaign.samples());
    if (finding != null) {
      Replayed failure = finding.failure();
      if (failure == null) {
        blameSpec(finding.recording(), summary);
        return false;
      }
      shown.add(0, keep(loaded, harness, failure, summary));
    }
    List<Result> results = shown.stream().map(Replayed::result).toList();
    Result first = results.get(0);
    if (first.passed()) {
      summary.passed();
    } else {
      summary.failed(first.message(), first.message(repeat(first)));
    }
    List<TraceSource> traces = shown.stream().<TraceSource>map(Replayed::trace).toList();
    Timing timing = new Timing(Timing.since(start), shown.stream().map(Replayed::time).toList());
    Outcome outcome = new Outcome(harness.level(), traces, results, timing, this::repeat);
    reports().ifPresent(it -> it.write(outcome).forEach(file -> terminal.note("Wrote " + file)));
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
        spent = Timing.since(start);
        progress.advance(spent.toSeconds() - before.toSeconds());
        progress.status(count(campaign.traces(), "trace"));
      }
      return Optional.empty();
    }
  }

  private void blameSpec(Recording recording, FuzzSummary summary) {
    InputException error = recording.error();
    String message =
        error != null
            ? String.valueOf(error.getMessage())
            : "The spec violates " + recording.violated() + " at step " + recording.steps();
    String file;
    try {
      file = save(recording.trace(), "", summary).name();
    } catch (InputException unsaved) {
      summary.failed(message, message);
      throw unsaved;
    }
    if (error != null) {
      throw new InputException(message + "\nThe steps that lead there are in " + file, error);
    }
    summary.failed(message, message + "\n  trace: " + file);
    reports().ifPresent(it -> it.fail(message + "\n  trace: " + file));
  }

  /** Saves and shrinks a failure. Whatever goes wrong in that, the failure is printed. */
  private Replayed keep(Model loaded, Harness harness, Replayed failure, FuzzSummary summary) {
    Result result = failure.result();
    try {
      Trace whole = save(failure.trace(), "", summary);
      // Said at once, so that nothing is lost if shrinking is interrupted.
      terminal.note(
          "The whole trace, which fails at step " + result.steps() + ", is " + whole.name());
      Replayed again = replayAgain(whole, harness, failure);
      return shrink(loaded, harness, failure)
          .map(small -> replayAgain(save(small, "-shrunk", summary), harness, again))
          .orElse(again);
    } catch (RuntimeException | VirtualMachineError e) {
      summary.failed(result.message(), result.message(repeat(result)));
      throw e;
    }
  }

  private Optional<Trace> shrink(Model loaded, Harness harness, Replayed whole) {
    Failure failure = whole.result().failure().orElseThrow();
    if (failure.kind() == Failure.Kind.HUNG) {
      terminal.note("Not shrunk, since every try would wait out the time limit.");
      return Optional.empty();
    }
    try (Progress progress = terminal.progress("shrink", -1)) {
      Oracle oracle = Oracle.like(failure, harness);
      return Optional.of(
          Shrinker.shrink(loaded, whole.trace(), oracle, best -> progress.advance(1)).trace());
    } catch (InputException e) {
      terminal.warn("not shrunk: " + e.getMessage());
      return Optional.empty();
    }
  }

  /** A target that does not fail again keeps its earlier failure. */
  private Replayed replayAgain(Trace saved, Harness harness, Replayed earlier) {
    Replayed again = Replayed.on(harness, saved);
    if (again.result().passed()) {
      terminal.warn(saved.name() + " failed, and now passes: the target is not deterministic");
      return earlier;
    }
    return again;
  }

  /** Gives the trace back under its file's name. */
  private Trace save(Trace trace, String suffix, FuzzSummary summary) {
    Path file = out.resolve(trace.name() + suffix + ".trace.jsonl");
    TraceWriter.write(trace, file);
    summary.saved(file);
    return new Trace(file.toString(), trace.header(), trace.steps());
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
}
