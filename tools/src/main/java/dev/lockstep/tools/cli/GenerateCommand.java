package dev.lockstep.tools.cli;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.generate.Generation;
import dev.lockstep.tools.generate.Output;
import dev.lockstep.tools.generate.Strategies;
import dev.lockstep.tools.tlc.ModelInfo;
import dev.lockstep.tools.tlc.ModelOptions;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.walk.Job;
import java.nio.file.Files;
import java.nio.file.Path;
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
      "  lockstep generate --spec Queue.tla --depth 40 --strategy random --out traces"
    })
final class GenerateCommand implements Callable<Integer> {
  private static final int DEFAULT_TRACES = 10;

  /** Fewer would not repay loading the model once more. */
  private static final int TRACES_WORTH_A_THREAD = 10;

  enum Kind {
    GUIDED,
    RANDOM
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
      description = "How steps are chosen: guided (the default) or random.")
  Kind strategy = Kind.GUIDED;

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
    if (Files.exists(out) && !Files.isDirectory(out)) {
      throw new InputException(out + ": is a file, where a folder is needed");
    }
    return walk(model.source());
  }

  private int walk(ModelSource source) {
    long all = traces == null ? DEFAULT_TRACES : traces;
    long mine = (all - shard.index() + shard.count()) / shard.count();
    if (mine == 0) {
      throw new InputException("shard " + shard + " gets none of the " + all + " traces");
    }
    Generation generation =
        new Generation(
            strategy == Kind.GUIDED ? Strategies.guided() : Strategies.random(),
            mine,
            position -> new Job(seed, position * shard.count() + shard.index() - 1, depth));
    Output output;
    ModelInfo info;
    try (Progress progress = terminal.progress("generate", mine)) {
      output = new Output(out, file -> progress.advance(1));
      info = generation.run(source, threadsFor(mine), output);
    }
    boolean seeksGoal = depth == null && info.hasGoal();
    return new GenerateReport(terminal, json, out, output).print(info.situations(), seeksGoal);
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
