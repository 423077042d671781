package dev.lockstep.tools.cli;

import dev.lockstep.tools.terminal.ExitCode;
import dev.lockstep.tools.terminal.Screen;
import dev.lockstep.tools.terminal.StandardOutput;
import dev.lockstep.tools.terminal.Terminal;
import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point of the command line. */
@Command(
    name = "lockstep",
    description = "Tests DAG consensus nodes against their TLA+ specifications.",
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExamples:%n",
    footer = {
      "  lockstep verify",
      "  lockstep verify --protocol bullshark --exec 'python3 node.py'",
      "  lockstep generate --protocol dag-rider --seed 7 --out traces",
      "  lockstep verify --help",
      "",
      "Exit status: 0 if all holds, 1 on a divergence or a violation, 2 on bad usage",
      "or input, or if nothing was checked."
    })
public final class Lockstep implements Terminal.Root {
  private static final List<Class<?>> COMMANDS =
      List.of(
          ListCommand.class,
          VerifyCommand.class,
          InitCommand.class,
          GenerateCommand.class,
          FuzzCommand.class,
          ShrinkCommand.class,
          CheckCommand.class,
          ProveCommand.class,
          ValidateCommand.class,
          ConvertCommand.class,
          ShowCommand.class,
          CompletionCommand.class);

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Print the version.")
  boolean version;

  @Option(
      names = "--stack-trace",
      scope = ScopeType.INHERIT,
      order = 1000,
      description = "Print the stack trace of an error.")
  boolean stackTrace;

  private final Screen screen;

  private Lockstep(Screen screen) {
    this.screen = screen;
  }

  @Override
  public Screen screen() {
    return screen;
  }

  @Override
  public boolean wantsStackTrace() {
    return stackTrace;
  }

  public static void main(String[] args) {
    PrintWriter out = new StandardOutput(FileDescriptor.out);
    PrintWriter err = new StandardOutput(FileDescriptor.err);
    System.exit(run(Screen.detect(), out, err, args));
  }

  /** Runs a command line in this process, as if not on a terminal, and gives its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    return run(Screen.NONE, out, err, args);
  }

  static int run(Screen screen, PrintWriter out, PrintWriter err, String... args) {
    Lockstep root = new Lockstep(screen);
    CommandLine line = new CommandLine(root);
    line.getCommandSpec().version("lockstep " + version());
    addHelp(line.getCommandSpec());
    for (Class<?> command : commandsFor(args)) {
      CommandLine sub = new CommandLine(command);
      addHelp(sub.getCommandSpec());
      line.addSubcommand(sub);
    }
    Errors errors = new Errors(line, root);
    line.setOut(out)
        .setErr(err)
        .setColorScheme(Help.defaultColorScheme(screen.colourOut() ? Help.Ansi.ON : Help.Ansi.OFF))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(errors::usage)
        .setExecutionExceptionHandler((e, command, parsed) -> errors.failure(e));
    try {
      if (args.length == 0) {
        line.usage(err);
        return ExitCode.BAD_INPUT;
      }
      int status = line.execute(args);
      return StandardOutput.loss(out).map(errors::lostOutput).orElse(status);
    } catch (VirtualMachineError | LinkageError | AssertionError e) {
      return errors.failure(e);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Only the command that is named, if one is: picocli is slow to reflect on all of them. */
  private static List<Class<?>> commandsFor(String[] args) {
    for (Class<?> command : COMMANDS) {
      if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
        // Completion describes the others.
        return command == CompletionCommand.class ? COMMANDS : List.of(command);
      }
    }
    return COMMANDS;
  }

  private static void addHelp(CommandSpec command) {
    if (command.findOption("--help") == null) {
      command.addOption(
          OptionSpec.builder("-h", "--help")
              .usageHelp(true)
              .order(1001)
              .description("Print this help.")
              .build());
    }
  }

  private static String version() {
    String version = Lockstep.class.getPackage().getImplementationVersion();
    return version == null ? "(not packaged)" : version;
  }
}
