package dev.lockstep.tools.cli;

import dev.lockstep.tools.terminal.ExitCode;
import dev.lockstep.tools.terminal.Terminal;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Print a completion script for bash and zsh.",
    footerHeading = "%nExamples:%n",
    footer = "  source <(lockstep completion)")
final class CompletionCommand implements Callable<Integer> {
  @Spec CommandSpec command;
  @Mixin Terminal terminal;

  @Override
  public Integer call() {
    String script = AutoComplete.bash("lockstep", command.root().commandLine());
    // Picocli offers file names only for a Path, but a TRACE or a class path is text.
    terminal.out().print(script.replace("compopt +o default", "compopt -o default"));
    return ExitCode.OK;
  }
}
