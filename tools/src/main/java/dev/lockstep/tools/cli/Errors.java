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
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ends a command early into one message, and exit status 2. */
final class Errors {
  private static final int MAX_CAUSES = 20;

  private final PrintWriter err;
  private final Terminal.Root root;

  Errors(PrintWriter err, Terminal.Root root) {
    this.err = err;
    this.root = root;
  }

  int usage(ParameterException e) {
    print(String.valueOf(e.getMessage()).replaceFirst("^Error: ", ""));
    UnmatchedArgumentException.printSuggestions(e, err);
    err.println("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.BAD_INPUT;
  }

  int failure(Throwable thrown) {
    print(describe(thrown));
    if (root.wantsStackTrace()) {
      StringWriter stack = new StringWriter();
      thrown.printStackTrace(new PrintWriter(stack));
      err.print(SafeText.lines(stack.toString()));
    }
    return ExitCode.BAD_INPUT;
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
    err.println(Colour.RED.paint("error: ", root.screen().colourErr()) + SafeText.lines(message));
  }
}
