package dev.lockstep.tools.cli;

import dev.lockstep.format.StateGraph;
import dev.lockstep.format.TraceFiles;
import dev.lockstep.io.InputException;
import dev.lockstep.tools.generate.Cover;
import dev.lockstep.tools.generate.Generation;
import dev.lockstep.tools.generate.Omissions;
import dev.lockstep.tools.generate.Output;
import dev.lockstep.tools.generate.Strategies;
import dev.lockstep.tools.render.GenerateReport;
import dev.lockstep.tools.terminal.JsonOption;
import dev.lockstep.tools.terminal.Progress;
import dev.lockstep.tools.terminal.Terminal;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelInfo;
import dev.lockstep.tools.tlc.ModelOptions;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelThreads;
import dev.lockstep.tools.walk.Job;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description = "Generate traces from a TLA+ model, checking its invariants on every state.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  lockstep generate --protocol dag-rider --seed 7 --out traces",
      "  lockstep generate --protocol aleph --const N=7 --traces 50 --out traces",
      "  lockstep generate --spec Queue.tla --depth 40 --strategy random --out traces",
      "  lockstep generate --spec Queue.tla --strategy cover --out traces"
    })
final class GenerateCommand implements Callable<Integer> {
  private static final int DEFAULT_TRACES = 10;
  private static final int DEFAULT_MAX_STATES = 1_000_000;

  /** Fewer would not repay loading the model once more. */
  private static final int TRACES_WORTH_A_THREAD = 10;

  enum Kind {
    GUIDED,
    RANDOM,
    COVER
  }

  @Mixin ModelOptions model;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder to write to.")
  Path out;

  @Option(
      names = "--traces",
      paramLabel = "N",
      description = "How many traces (default: " + DEFAULT_TRACES + ").")
  @Nullable Integer traces;

  @Option(
      names = "--depth",
      paramLabel = "D",
      description =
          "Steps in a trace (default: until the spec's Goal, or " + Job.DEFAULT_DEPTH + ").")
  @Nullable Integer depth;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The same seed gives the same bytes (default: 1).")
  long seed = 1;

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      description =
          "guided (the default), random, or cover: few traces that take every edge of a finite"
              + " model.")
  @Nullable Kind strategy;

  @Option(
      names = "--graph",
      paramLabel = "FILE",
      description = "Cover this graph, from TLC's -dump dot. A model, if given, names its steps.")
  @Nullable Path graph;

  @Option(
      names = "--max-states",
      paramLabel = "N",
      description = "The largest model that cover explores (default: " + DEFAULT_MAX_STATES + ").")
  int maxStates = DEFAULT_MAX_STATES;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "The output does not depend on it (default: up to one a core).")
  @Nullable Integer threads;

  @Mixin Shard shard;
  @Mixin JsonOption json;
  @Mixin Terminal terminal;

  @Override
  public Integer call() {
    requirePositive("--traces", traces);
    requirePositive("--depth", depth);
    requirePositive("--threads", threads);
    requirePositive("--max-states", maxStates);
    if (Files.exists(out) && !Files.isDirectory(out)) {
      throw new InputException(out + ": is a file, where a folder is needed");
    }
    if (strategy != Kind.COVER && graph == null) {
      return walk(model.source());
    } else if (strategy != Kind.COVER && strategy != null) {
      throw new InputException("--graph goes with --strategy cover only");
    } else if (traces != null || depth != null) {
      throw new InputException("cover picks its own traces, so it takes no --traces or --depth");
    }
    return graph == null ? coverModel(model.source()) : coverGraph(graph);
  }

  private int coverModel(ModelSource source) {
    if (source.config().bundled()) {
      throw new InputException(
          "the trace model of " + model.protocol() + " is infinite, so it cannot be covered");
    }
    return ModelThreads.run(source, this::explore);
  }

  private int explore(Model loaded) {
    Cover cover = Cover.of(loaded, maxStates);
    ModelInfo info = loaded.info();
    return write(cover, info.situations(), Omissions.ofExploration(info, cover.deadlocks()));
  }

  private int coverGraph(Path file) {
    if (!model.isGiven()) {
      String stem = String.valueOf(file.getFileName()).replaceFirst("\\.dot(\\.gz)?$", "");
      return write(Cover.of(TraceFiles.graph(file, terminal::warn), stem), List.of(), List.of());
    }
    List<String> warnings = new ArrayList<>();
    StateGraph dump = TraceFiles.graph(file, warnings::add);
    return ModelThreads.run(
        model.source(),
        loaded -> {
          ModelInfo info = loaded.info();
          if (info.obligations().mergesStates()) {
            terminal.warn(
                "under SYMMETRY or VIEW the paths of %s are no behaviours, so %s is explored afresh"
                    .formatted(file, info.spec()));
            return explore(loaded);
          }
          warnings.forEach(terminal::warn);
          return write(Cover.of(dump, loaded), info.situations(), Omissions.ofDump(info));
        });
  }

  private int write(Cover cover, List<String> situations, List<String> unchecked) {
    Output output;
    try (Progress progress = terminal.progress("generate", -1)) {
      output = new Output(out, file -> progress.advance(1));
      int all = cover.write(shard::includes, output);
      if (all > 0) {
        requireShare(output.traces(), all);
      }
    }
    return new GenerateReport(terminal, json, out, output, cover.graph())
        .print(situations, unchecked, false);
  }

  private void requireShare(long mine, long all) {
    if (mine == 0) {
      throw new InputException("shard " + shard + " gets none of the " + all + " traces");
    }
  }

  private int walk(ModelSource source) {
    long all = traces == null ? DEFAULT_TRACES : traces;
    long mine = (all - shard.index() + shard.count()) / shard.count();
    requireShare(mine, all);
    Generation generation =
        new Generation(
            strategy == Kind.RANDOM ? Strategies.random() : Strategies.guided(),
            mine,
            position -> new Job(seed, position * shard.count() + shard.index() - 1, depth));
    Output output;
    ModelInfo info;
    try (Progress progress = terminal.progress("generate", mine)) {
      output = new Output(out, file -> progress.advance(1));
      info = generation.run(source, threadsFor(mine), output);
    }
    boolean seeksGoal = depth == null && info.hasGoal();
    return new GenerateReport(terminal, json, out, output, null)
        .print(info.situations(), Omissions.ofWalks(info), seeksGoal);
  }

  private int threadsFor(long jobs) {
    long cores = Runtime.getRuntime().availableProcessors();
    long wanted = threads != null ? threads : Math.min(cores, jobs / TRACES_WORTH_A_THREAD);
    return (int) Math.max(1, Math.min(wanted, jobs));
  }

  private static void requirePositive(String option, @Nullable Integer value) {
    if (value != null && value < 1) {
      throw new InputException(option + " must be at least 1, but is " + value);
    }
  }
}
