package dev.lockstep.tools.cli;

import dev.lockstep.tools.subject.Target;
import dev.lockstep.tools.terminal.ExitCode;
import dev.lockstep.tools.terminal.Terminal;
import dev.lockstep.tools.tlc.ModelOptions;
import dev.lockstep.tools.variant.VariantFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "init",
    description = "Start a variant of a bundled protocol: a folder with its rules and its models.",
    footerHeading = "%nExamples:%n",
    footer = "  lockstep init --from bullshark my-bullshark")
final class InitCommand implements Callable<Integer> {
  @Option(
      names = "--from",
      paramLabel = "P",
      required = true,
      completionCandidates = ModelOptions.Protocols.class,
      description = "The protocol to start from: ${COMPLETION-CANDIDATES}.")
  String protocol;

  @Parameters(
      paramLabel = "NAME",
      description = "The variant's name, in lower-case words with hyphens.")
  String name;

  @Option(names = "--out", paramLabel = "DIR", description = "The folder to write (default: NAME).")
  @Nullable Path out;

  @Mixin Terminal terminal;

  @Override
  public Integer call() {
    VariantFiles files = new VariantFiles(protocol, name);
    Path folder = out == null ? Path.of(name) : out;
    Destination.requireFolder(folder);
    files.writeTo(folder);
    String module = folder.resolve(files.module()).toString();
    String traces = folder.resolve("traces").toString();
    terminal.println("Change the rules in " + module + ".tla, then:");
    terminal.println("  " + Target.command(List.of("check", "--spec", module + "Check.tla")));
    terminal.println(
        "  "
            + Target.command(
                List.of("generate", "--spec", module + "Traces.tla", "--out", traces)));
    terminal.println("  " + Target.command(List.of("verify", traces, "--exec", "YOUR NODE")));
    return ExitCode.OK;
  }
}
