package dev.lockstep.tools.cli;

import static dev.lockstep.tools.terminal.Plural.count;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.check.Addresses;
import dev.lockstep.tools.check.Check;
import dev.lockstep.tools.check.Cluster;
import dev.lockstep.tools.check.ExhaustiveCheck;
import dev.lockstep.tools.check.Plan;
import dev.lockstep.tools.check.Result;
import dev.lockstep.tools.check.Violation;
import dev.lockstep.tools.check.Worker;
import dev.lockstep.tools.render.CheckListener;
import dev.lockstep.tools.render.CheckReport;
import dev.lockstep.tools.terminal.ExitCode;
import dev.lockstep.tools.terminal.JsonOption;
import dev.lockstep.tools.terminal.Progress;
import dev.lockstep.tools.terminal.Terminal;
import dev.lockstep.tools.tlc.ModelOptions;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.trace.TraceWriter;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description = {
      "Model-check a protocol, or a TLA+ model of your own, with TLC.",
      "A protocol's reduced model and those of its two blocks are searched exhaustively, and"
          + " its full model is simulated."
    },
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  lockstep check --protocol dag-rider",
      "  lockstep check --protocol bullshark --const CommitThreshold=1 --out found",
      "  lockstep check --spec Queue.tla --const Capacity=3",
      "  lockstep check --spec Queue.tla --serve 7400     and: lockstep check --join 7400"
    })
final class CheckCommand implements Callable<Integer> {
  @Mixin ModelOptions model;

  @Option(names = "--all", description = "Every bundled protocol; a shared block is checked once.")
  boolean all;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Save a counterexample there, as a trace.")
  @Nullable Path out;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Runs in each simulation of a protocol (default: ${DEFAULT-VALUE}).")
  int runs = 10;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "How many to use (default: one a core).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--serve",
      paramLabel = "[HOST:]PORT",
      description =
          "Leave the search to workers that --join here (default host: 127.0.0.1). There is no"
              + " authentication: use a network that you trust.")
  @Nullable String serve;

  @Option(
      names = "--join",
      paramLabel = "[HOST:]PORT",
      description = "Work for the check that serves there, until it ends.")
  @Nullable String join;

  @Mixin JsonOption json;
  @Mixin Terminal terminal;

  @Override
  public Integer call() throws InterruptedException {
    if (threads < 1) {
      throw new InputException("--threads must be at least 1, but is " + threads);
    } else if (runs < 0) {
      throw new InputException("--runs must be at least 0, but is " + runs);
    }
    if (out != null) {
      Destination.requireFolder(out);
    }
    if (join != null) {
      return work(Addresses.parse(join));
    } else if (serve == null) {
      return run(checks(), null);
    }
    InetSocketAddress address = Addresses.parse(serve);
    List<Check> checks = checks();
    try (Cluster cluster = Cluster.serve(address)) {
      terminal.note(
          "waiting for workers: lockstep check --join " + Addresses.show(cluster.address()));
      return run(checks, cluster);
    }
  }

  private List<Check> checks() {
    if (all && model.isGiven()) {
      throw new InputException("give --all or one model, not both");
    }
    ModelSource source = all ? model.refine(anyBundled()) : model.source();
    String protocol = model.protocol();
    if (!source.spec().bundled()) {
      return List.of(new ExhaustiveCheck(source));
    } else if (!source.config().bundled()) {
      throw new InputException("--config needs --spec: a protocol has several models");
    }
    return Plan.of(
        protocol == null ? ModelSource.PROTOCOLS : List.of(protocol), runs, model::refine);
  }

  private int run(List<Check> checks, @Nullable Cluster cluster) {
    CheckReport report = new CheckReport(terminal, json);
    for (Check check : checks) {
      Result result;
      try (Progress progress = terminal.progress(check.source().module(), -1)) {
        result = check.run(threads, cluster, new CheckListener(terminal, progress));
      }
      report.add(result);
      Violation violation = result.violation();
      if (violation != null) {
        Path saved = null;
        try {
          saved = save(result.scope().model(), violation);
        } finally {
          report.failed(violation, saved);
        }
        return ExitCode.FAILED;
      }
    }
    report.passed();
    return ExitCode.OK;
  }

  private @Nullable Path save(String name, Violation violation) {
    if (out == null) {
      return null;
    }
    Path file = out.resolve(name + "-counterexample.trace.jsonl");
    TraceWriter.write(violation.trace(), file);
    return file;
  }

  private int work(InetSocketAddress server) throws InterruptedException {
    ModelSource tools = model.refine(anyBundled());
    boolean hasModel = all || model.isGiven() || !tools.config().bundled();
    if (hasModel || !tools.constants().isEmpty() || serve != null || out != null) {
      throw new InputException(
          "--join gets its model from the server, and takes only --threads, --lib and --tla2tools");
    }
    int searches =
        new Worker(server, tools, threads, new CheckListener(terminal, Progress.hidden())).run();
    if (json.enabled()) {
      json.print(Map.of("models", searches));
    } else {
      terminal.println("Worked on " + count(searches, "model"));
    }
    return ExitCode.OK;
  }

  /** Carries the options where the model does not matter. */
  private static ModelSource anyBundled() {
    return ModelSource.ofProtocol(ModelSource.PROTOCOLS.get(0));
  }
}
