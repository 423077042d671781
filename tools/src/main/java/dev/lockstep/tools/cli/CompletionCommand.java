package dev.lockstep.tools.cli;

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
    terminal.out().print(AutoComplete.bash("lockstep", command.root().commandLine()));
    return ExitCode.OK;
  }
}
