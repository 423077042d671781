package dev.lockstep.tools.cli;

import dev.lockstep.io.SafeText;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A mixin for a command's output: results go to stdout, and everything else to stderr. */
@Command
final class Terminal {
  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  /** Unfiltered: pass foreign text through {@link SafeText}, or use {@link #println}. */
  PrintWriter out() {
    return command.commandLine().getOut();
  }

  PrintWriter err() {
    return command.commandLine().getErr();
  }

  /** Prints a result, with control characters spelled out. */
  void println(String text) {
    out().println(SafeText.lines(text));
  }

  void println(Colour colour, String text) {
    out().println(paint(colour, text));
  }

  /** Prints a remark on stderr. */
  void note(String text) {
    err().println(SafeText.lines(text));
  }

  void warn(String text) {
    err().println(Colour.YELLOW.paint("warning: ", screen().colourErr()) + SafeText.lines(text));
  }

  /** Safe text for {@link #out}, in colour if that is a terminal and NO_COLOR is not set. */
  String paint(Colour colour, String text) {
    return colour.paint(SafeText.lines(text), screen().colourOut());
  }

  /** A bar on stderr if that is a terminal. A negative total means that it is unknown. */
  Progress progress(String task, long total) {
    return screen().showsProgress() ? Progress.shown(task, total, err()) : Progress.hidden();
  }

  boolean wantsStackTrace() {
    return root().stackTrace;
  }

  private Screen screen() {
    return root().screen;
  }

  private Lockstep root() {
    return (Lockstep) command.root().userObject();
  }
}
