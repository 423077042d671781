package dev.lockstep.tools.cli;

import static dev.lockstep.tools.terminal.Plural.count;

import dev.lockstep.format.TraceFiles;
import dev.lockstep.io.InputException;
import dev.lockstep.tools.terminal.Colour;
import dev.lockstep.tools.terminal.ExitCode;
import dev.lockstep.tools.terminal.JsonOption;
import dev.lockstep.tools.terminal.Progress;
import dev.lockstep.tools.terminal.Terminal;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelOptions;
import dev.lockstep.tools.tlc.Transition;
import dev.lockstep.tools.validate.Recovery;
import dev.lockstep.tools.validate.Rejection;
import dev.lockstep.tools.validate.Validation;
import dev.lockstep.tools.validate.Verdict;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "validate",
    description = "Check that a log, recorded from a running system, is a behaviour of the spec.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  lockstep validate --protocol bullshark run.trace.jsonl",
      "  lockstep validate --spec Queue.tla --internal Flush logs/",
      "  lockstep validate --spec Queue.tla counterexample.out"
    })
final class ValidateCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "LOG",
      description = "A log or trace in any format that is read, or a folder of them.")
  List<Path> paths = new ArrayList<>();

  @Mixin ModelOptions model;

  @Option(
      names = "--settled",
      negatable = true,
      description =
          "Internal actions run to completion after each external step, rather than at any time"
              + " (default: on for logs of the bundled protocols).")
  @Nullable Boolean settled;

  @Option(
      names = "--max-states",
      paramLabel = "N",
      description =
          "Give up, with no verdict, after this many states on one step (default: "
              + Validation.DEFAULT_BUDGET
              + ").")
  long budget = Validation.DEFAULT_BUDGET;

  @Mixin JsonOption json;
  @Mixin Terminal terminal;

  private final Set<String> unobserved = new TreeSet<>();
  private final Set<String> unchecked = new LinkedHashSet<>();
  private final List<String> violations = new ArrayList<>();
  private final List<Map<String, Object>> rejections = new ArrayList<>();
  private long steps;

  private record Log(TraceSource source, Header header) {
    static Log of(TraceSource source) {
      try (TraceReader reader = source.open()) {
        return new Log(source, reader.header());
      }
    }

    /** Logs that agree in this share a loaded model. */
    List<Object> modelKey() {
      return List.of(String.valueOf(header.protocol()), header.constants());
    }
  }

  @Override
  public Integer call() {
    if (budget < 1) {
      throw new InputException("--max-states must be at least 1, but is " + budget);
    }
    Map<List<Object>, List<Log>> groups = new LinkedHashMap<>();
    for (Path path : paths) {
      for (TraceSource source : TraceFiles.open(path, terminal::warn)) {
        Log log = Log.of(source);
        groups.computeIfAbsent(log.modelKey(), key -> new ArrayList<>()).add(log);
      }
    }
    int logs = groups.values().stream().mapToInt(List::size).sum();
    try (Progress progress = terminal.progress("validate", logs)) {
      for (List<Log> group : groups.values()) {
        Log first = group.get(0);
        steps +=
            model.runFor(
                first.header(),
                first.source().name(),
                text -> progress.above(() -> terminal.note(text)),
                loaded -> group.stream().mapToLong(log -> check(loaded, log, progress)).sum());
      }
    }
    if (steps == 0 && rejections.isEmpty()) {
      throw new InputException(paths.get(0) + ": there is no step to check");
    }
    summarise(logs);
    return rejections.isEmpty() ? ExitCode.OK : ExitCode.FAILED;
  }

  private long check(Model loaded, Log log, Progress progress) {
    boolean toCompletion = settled != null ? settled : Recovery.isSettled(loaded, log.header());
    Verdict verdict = Validation.check(loaded, log.source(), toCompletion, budget);
    if (verdict instanceof Verdict.Accepted accepted) {
      unobserved.addAll(accepted.unobserved());
      unchecked.addAll(accepted.unchecked());
      Optional<String> violation = violation(loaded, accepted);
      violation.ifPresent(violations::add);
      violation.ifPresent(text -> progress.above(() -> terminal.warn(text)));
    } else {
      progress.above(() -> report((Verdict.Rejected) verdict));
    }
    progress.advance(1);
    return verdict.steps();
  }

  /** A counterexample is a behaviour of its spec, so this is worth a word but is no rejection. */
  private static Optional<String> violation(Model model, Verdict.Accepted behaviour) {
    Optional<String> name = model.violated(behaviour.initial());
    int step = 0;
    for (int i = 0; i < behaviour.path().size() && name.isEmpty(); i++) {
      Transition transition = behaviour.path().get(i);
      step += model.info().internalActions().contains(transition.action()) ? 0 : 1;
      name = model.violated(transition);
    }
    String where = step == 0 ? " in the initial state" : " at step " + step;
    return name.map(it -> behaviour.log() + " follows the spec, but violates " + it + where);
  }

  private void report(Verdict.Rejected verdict) {
    Rejection rejection = verdict.rejection();
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("trace", verdict.log());
    entry.put("step", rejection.step());
    entry.put("call", rejection.call());
    entry.put("message", verdict.message());
    rejections.add(entry);
    if (!json.enabled()) {
      terminal.println(Colour.RED, verdict.headline());
      rejection.lines().forEach(terminal::println);
    }
  }

  private void summarise(int logs) {
    if (json.enabled()) {
      Map<String, Object> result = new LinkedHashMap<>();
      result.put("traces", logs);
      result.put("steps", steps);
      result.put("failed", rejections.size());
      result.put("unobserved", unobserved);
      result.put("unchecked", unchecked);
      result.put("violations", violations);
      result.put("rejections", rejections);
      json.print(result);
    } else if (rejections.isEmpty()) {
      terminal.println(
          Colour.GREEN, "Accepted " + count(logs, "log") + ", " + count(steps, "step"));
      if (!unobserved.isEmpty()) {
        terminal.println("  not observed: " + String.join(", ", unobserved));
      }
      unchecked.forEach(what -> terminal.println("  not checked: " + what));
    } else {
      terminal.println(Colour.RED, "Rejected " + rejections.size() + " of " + count(logs, "log"));
    }
  }
}
