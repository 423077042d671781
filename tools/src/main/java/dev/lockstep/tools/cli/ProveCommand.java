package dev.lockstep.tools.cli;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.tools.prove.Outcome;
import dev.lockstep.tools.prove.ProofRecord;
import dev.lockstep.tools.prove.SpecTree;
import dev.lockstep.tools.prove.Tlapm;
import dev.lockstep.tools.terminal.Colour;
import dev.lockstep.tools.terminal.ExitCode;
import dev.lockstep.tools.terminal.JsonOption;
import dev.lockstep.tools.terminal.Progress;
import dev.lockstep.tools.terminal.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "prove",
    description = "Check the safety proofs, from a clean cache, with your own tlapm.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  lockstep prove",
      "  lockstep prove QuorumProofs GpcOrderingProofs",
      "  lockstep prove --specs specs --record"
    })
final class ProveCommand implements Callable<Integer> {
  @Mixin Terminal terminal;
  @Mixin JsonOption json;

  @Parameters(
      paramLabel = "MODULE",
      description = "Check only these proof modules, and not the theorems that they import.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--specs",
      paramLabel = "DIR",
      description = "A folder laid out like specs/ (default: the bundled specs).")
  @Nullable Path specs;

  @Option(
      names = "--record",
      description = "Note each module that passes in DIR/proofs/checked.txt. Needs --specs.")
  boolean record;

  @Option(
      names = "--tlapm",
      paramLabel = "FILE",
      description = "The proof manager (default: tlapm, on the PATH).")
  String program = "tlapm";

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "Obligations to check at once (default: one a core).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--stretch",
      paramLabel = "K",
      description = "Multiply tlapm's time limits by K (default: ${DEFAULT-VALUE}).")
  int stretch = 3;

  /** The result as JSON. */
  record Summary(List<Outcome> modules, int obligations, long failed) {}

  @Override
  public Integer call() {
    if (threads < 1 || stretch < 1) {
      throw new InputException((threads < 1 ? "--threads" : "--stretch") + " must be at least 1");
    } else if (record && specs == null) {
      throw new InputException("--record needs --specs DIR, since it writes into that folder");
    }
    SpecTree tree = specs == null ? SpecTree.bundled() : SpecTree.read(specs);
    List<String> chosen = choose(tree.proofs());
    List<Outcome> outcomes = check(tree, chosen, Tlapm.find(program, threads, stretch));
    int obligations = outcomes.stream().mapToInt(Outcome::obligations).sum();
    long failed = outcomes.stream().filter(outcome -> !outcome.proved()).count();
    if (json.enabled()) {
      json.print(new Summary(outcomes, obligations, failed));
    } else {
      double seconds = outcomes.stream().mapToDouble(Outcome::seconds).sum();
      String total = (outcomes.size() - failed) + " of " + outcomes.size() + " modules proved";
      terminal.println(failed == 0 ? Colour.GREEN : Colour.RED, row(total, obligations, seconds));
    }
    return failed == 0 ? ExitCode.OK : ExitCode.FAILED;
  }

  private List<String> choose(List<String> proofs) {
    List<String> wanted = names.stream().map(n -> n.replaceAll("^.*[/\\\\]|\\.tla$", "")).toList();
    for (String name : wanted) {
      if (!proofs.contains(name)) {
        throw new InputException(
            "unknown proof module '" + name + "'; choose from " + String.join(", ", proofs));
      }
    }
    return proofs.stream().filter(name -> wanted.isEmpty() || wanted.contains(name)).toList();
  }

  private List<Outcome> check(SpecTree tree, List<String> chosen, Tlapm tlapm) {
    ProofRecord checked = record && specs != null ? ProofRecord.of(specs) : null;
    List<Outcome> outcomes = new ArrayList<>();
    try (Progress progress = terminal.progress("Proving", chosen.size())) {
      for (String name : chosen) {
        progress.status(name);
        Outcome outcome = tlapm.check(tree, name);
        outcomes.add(outcome);
        if (!json.enabled()) {
          progress.above(() -> print(outcome));
        }
        if (checked != null) {
          checked.save(tree, outcome, tlapm.version());
        }
        progress.advance(1);
      }
    }
    return outcomes;
  }

  private void print(Outcome outcome) {
    String verdict =
        outcome.proved()
            ? terminal.paint(Colour.GREEN, "proved")
            : terminal.paint(Colour.RED, "NOT PROVED");
    String row = row(outcome.name(), outcome.obligations(), outcome.seconds());
    terminal.out().println(SafeText.line(row) + "  " + verdict);
    outcome.problems().forEach(problem -> terminal.println("  " + problem));
  }

  private static String row(String label, int obligations, double seconds) {
    return String.format(Locale.ROOT, "%-30s %5d obligations %7.1f s", label, obligations, seconds);
  }
}
