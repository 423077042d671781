package dev.lockstep.tools.cli;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.tools.terminal.Colour;
import dev.lockstep.tools.terminal.ExitCode;
import dev.lockstep.tools.terminal.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ends a command early into one message, a red report, and exit status 2. */
final class Errors {
  private static final int MAX_CAUSES = 20;

  private final CommandLine line;
  private final Terminal.Root root;

  Errors(CommandLine line, Terminal.Root root) {
    this.line = line;
    this.root = root;
  }

  int usage(ParameterException e, String[] args) {
    String message = String.valueOf(e.getMessage()).replaceFirst("^Error: ", "");
    print(message);
    CommandSpec command = e.getCommandLine().getCommandSpec();
    UnmatchedArgumentException.printSuggestions(e, line.getErr());
    line.getErr().println("Try '" + command.qualifiedName() + " --help'.");
    if (command.userObject() instanceof Reporting) {
      // Parsing stopped at the fault, and --report may stand after it.
      command.parser().collectErrors(true);
      line.getCommandSpec().parser().collectErrors(true);
      line.parseArgs(args);
      failReport(message);
    }
    return ExitCode.BAD_INPUT;
  }

  int lostOutput(String cause) {
    // Whoever pipes into head has stopped reading on purpose, and needs no telling.
    if (!cause.equals("Broken pipe")) {
      print("the result is lost, since stdout failed: " + cause);
    }
    return ExitCode.BAD_INPUT;
  }

  int failure(Throwable thrown) {
    print(describe(thrown));
    failReport(describe(thrown));
    if (root.wantsStackTrace()) {
      StringWriter stack = new StringWriter();
      thrown.printStackTrace(new PrintWriter(stack));
      line.getErr().print(SafeText.lines(stack.toString()));
    }
    return ExitCode.BAD_INPUT;
  }

  private void failReport(String message) {
    for (CommandLine command : line.getSubcommands().values()) {
      if (command.getCommand() instanceof Reporting reporting) {
        try {
          reporting.reports().ifPresent(it -> it.fail("The run ended in an error: " + message));
        } catch (InputException unwritable) {
          // Often the very error that was printed, and the exit status is 2 already.
        }
      }
    }
  }

  private String describe(Throwable thrown) {
    // Thread pools wrap what their tasks throw.
    Throwable cause = thrown;
    for (int i = 0; cause != null && i < MAX_CAUSES; i++, cause = cause.getCause()) {
      if (cause instanceof InputException || cause instanceof InvalidPathException) {
        return String.valueOf(cause.getMessage());
      } else if (cause instanceof FileSystemException e && e.getFile() != null) {
        return String.valueOf(InputException.of(e.getFile(), e).getMessage());
      } else if (cause instanceof OutOfMemoryError) {
        return "out of memory; give Java more, as in LOCKSTEP_JAVA_OPTS=-Xmx8g";
      }
    }
    if (thrown instanceof IOException || thrown instanceof UncheckedIOException) {
      return "input or output failed: " + thrown.getMessage();
    }
    return "unexpected " + thrown + (root.wantsStackTrace() ? "" : " (--stack-trace shows where)");
  }

  private void print(String message) {
    line.getErr()
        .println(Colour.RED.paint("error: ", root.screen().colourErr()) + SafeText.lines(message));
  }
}
