package dev.lockstep.tools.cli;

import static dev.lockstep.tools.terminal.Plural.count;

import dev.lockstep.conformance.Harness;
import dev.lockstep.conformance.Result;
import dev.lockstep.io.InputException;
import dev.lockstep.tools.render.VerifySummary;
import dev.lockstep.tools.subject.Target;
import dev.lockstep.tools.terminal.JsonOption;
import dev.lockstep.tools.terminal.Progress;
import dev.lockstep.tools.terminal.Terminal;
import dev.lockstep.tools.tlc.SpecOptions;
import dev.lockstep.tools.validate.RecoveredTraces;
import dev.lockstep.tools.verify.Outcome;
import dev.lockstep.tools.verify.OutcomeJson;
import dev.lockstep.tools.verify.Replays;
import dev.lockstep.tools.verify.Reports;
import dev.lockstep.tools.verify.SecondOpinion;
import dev.lockstep.tools.verify.Selection;
import dev.lockstep.trace.TraceSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description =
        "Replay traces against an implementation, and compare it with the spec at every step.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  lockstep verify",
      "  lockstep verify --adapter com.example.MyNodes --classpath target/classes",
      "  lockstep verify --exec 'python3 node.py' --expect order --report report",
      "  lockstep verify my-traces --protocol aleph --shard 1/4",
      "  lockstep verify tlc.out --spec Depot.tla --adapter Depot --classpath ."
    })
final class VerifyCommand implements Callable<Integer>, Reporting {
  @Parameters(
      paramLabel = "TRACE",
      description =
          "A trace file, a folder of them, or a bundled trace's name (default: all bundled"
              + " traces).")
  List<String> arguments = new ArrayList<>();

  @Option(
      names = "--protocol",
      paramLabel = "P",
      description =
          "Only the traces of this protocol; may be repeated (default: all that the target"
              + " follows).")
  Set<String> protocols = new HashSet<>();

  @Mixin Target target;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description =
          "Traces replayed at once (default: 1 for your own target, else one for each core).")
  @Nullable Integer threads;

  @Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Write HTML pages and JUnit XML to this folder.")
  @Nullable Path report;

  @Mixin SpecOptions spec;
  @Mixin Shard shard;
  @Mixin JsonOption json;
  @Mixin Terminal terminal;

  @Override
  public Optional<Reports> reports() {
    return Optional.ofNullable(report)
        .map(it -> new Reports(it, "lockstep", shard.index(), shard.count()));
  }

  @Override
  public Integer call() {
    reports().ifPresent(Reports::begin);
    int width =
        threads != null
            ? threads
            : target.isBuiltIn() ? Runtime.getRuntime().availableProcessors() : 1;
    if (width < 1) {
      throw new InputException("--threads must be at least 1");
    }
    if (spec.isGiven() ? arguments.isEmpty() : !specArguments().isEmpty()) {
      throw new InputException(
          "--spec, and the options that go with it, complete traces that you name");
    }
    List<TraceSource> given = Selection.open(arguments, terminal::warn);
    Selection selection;
    Outcome outcome;
    try (Harness harness = target.open()) {
      selection = Selection.of(given, protocols, harness.protocolNames(), target.isReference());
      outcome = replay(harness, share(selection), width);
    }
    if (outcome.steps() == 0 && outcome.failed().isEmpty()) {
      throw new InputException("the traces have no steps, so nothing was checked");
    }
    if (!spec.isGiven()) {
      SecondOpinion.check(outcome, terminal::warn);
    }
    if (json.enabled()) {
      json.print(OutcomeJson.of(outcome, selection.leftOut()));
    } else {
      new VerifySummary(terminal).print(outcome, selection.leftOut());
    }
    reports().ifPresent(it -> it.write(outcome).forEach(file -> terminal.note("Wrote " + file)));
    return outcome.exitCode();
  }

  private List<TraceSource> share(Selection selection) {
    if (!selection.without().isEmpty()) {
      terminal.warn(
          "there is no trace of "
              + String.join(", ", selection.without())
              + ", so that went unchecked");
    }

    if (selection.leftOut() > 0) {
      terminal.note("Left out " + count(selection.leftOut(), "trace") + " of other protocols.");
    }
    List<TraceSource> traces = shard.select(selection.traces());
    if (traces.isEmpty()) {
      throw new InputException(
          "shard %s of %s is empty, so nothing was checked"
              .formatted(shard, count(selection.traces().size(), "trace")));
    }
    return spec.isGiven() ? RecoveredTraces.of(traces, spec, terminal::note) : traces;
  }

  /** The options of the spec as they were given, for a command that repeats the run. */
  private List<String> specArguments() {
    List<String> words = new ArrayList<>();
    for (OptionSpec option :
        Objects.requireNonNull(terminal.command().mixins().get("spec")).options()) {
      option
          .originalStringValues()
          .forEach(value -> Collections.addAll(words, option.longestName(), value));
    }
    return words;
  }

  private Outcome replay(Harness harness, List<TraceSource> traces, int width) {
    AtomicInteger failed = new AtomicInteger();
    try (Progress progress = terminal.progress("verify", traces.size())) {
      Consumer<Result> advance =
          result -> {
            progress.advance(1);
            if (!result.passed()) {
              progress.status(failed.incrementAndGet() + " failed");
            }
          };
      Replays.Done done = Replays.run(harness, traces, width, advance);
      List<Result> results = done.results();
      if (results.size() < traces.size()) {
        String rest = count(traces.size() - results.size(), "trace");
        progress.above(
            () ->
                terminal.warn(
                    Replays.MOST_HANGS + " traces in a row hung; left out the other " + rest));
      }
      return new Outcome(
          harness.level(),
          traces,
          results,
          done.timing(),
          result -> target.repeat(result.trace(), specArguments()));
    }
  }
}
