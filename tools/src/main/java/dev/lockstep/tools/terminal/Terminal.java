package dev.lockstep.tools.terminal;

import dev.lockstep.io.SafeText;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A mixin for a command's output: results go to stdout, and everything else to stderr. */
@Command
public final class Terminal {
  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  /** What the top command knows for all of them. */
  public interface Root {
    Screen screen();

    boolean wantsStackTrace();
  }

  /** The command that this is mixed into. */
  public CommandSpec command() {
    return command;
  }

  /** Unfiltered: pass foreign text through {@link SafeText}, or use {@link #println}. */
  public PrintWriter out() {
    return command.commandLine().getOut();
  }

  public PrintWriter err() {
    return command.commandLine().getErr();
  }

  /** Prints a result, with control characters spelled out. */
  public void println(String text) {
    out().println(SafeText.lines(text));
  }

  public void println(Colour colour, String text) {
    out().println(paint(colour, text));
  }

  /** Prints a remark on stderr. */
  public void note(String text) {
    err().println(SafeText.lines(text));
  }

  public void warn(String text) {
    err().println(Colour.YELLOW.paint("warning: ", screen().colourErr()) + SafeText.lines(text));
  }

  /** Safe text for {@link #out}, in colour if that is a terminal and NO_COLOR is not set. */
  public String paint(Colour colour, String text) {
    return colour.paint(SafeText.lines(text), screen().colourOut());
  }

  /** A bar on stderr if that is a terminal. A negative total means that it is unknown. */
  public Progress progress(String task, long total) {
    return screen().showsProgress() ? Progress.shown(task, total, err()) : Progress.hidden();
  }

  public boolean wantsStackTrace() {
    return root().wantsStackTrace();
  }

  private Screen screen() {
    return root().screen();
  }

  private Root root() {
    return (Root) command.root().userObject();
  }
}
