package dev.lockstep.tools.terminal;

import dev.lockstep.io.SafeText;
import java.io.PrintWriter;
import java.io.Writer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar that any thread may advance, and that leaves nothing on the screen. */
public final class Progress implements AutoCloseable {
  private static final int WIDTH = 79;
  private static final int REDRAW_MILLIS = 200;
  private static final String ERASE_LINE = "\r\033[K";

  private final Line line;
  private final @Nullable ProgressBar bar;

  private Progress(Line line, @Nullable ProgressBar bar) {
    this.line = line;
    this.bar = bar;
  }

  public static Progress hidden() {
    return new Progress(new Line(new PrintWriter(Writer.nullWriter())), null);
  }

  public static Progress shown(String task, long total, PrintWriter err) {
    Line line = new Line(err);
    return new Progress(
        line,
        new ProgressBarBuilder()
            .setTaskName(SafeText.line(task))
            .setInitialMax(total < 0 ? -1 : total)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(REDRAW_MILLIS)
            .continuousUpdate()
            .setConsumer(new DelegatingProgressBarConsumer(line::draw, WIDTH))
            .build());
  }

  public void advance(long amount) {
    if (bar != null) {
      bar.stepBy(amount);
    }
  }

  /** A few words beside the bar. */
  public void status(String text) {
    if (bar != null) {
      bar.setExtraMessage(SafeText.line(text));
    }
  }

  /** Takes the bar off the screen while something else is printed. */
  public void above(Runnable printing) {
    synchronized (line) {
      line.draw("");
      printing.run();
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      line.close();
      bar.close();
    }
  }

  private static final class Line {
    private final PrintWriter err;
    private boolean closed;

    Line(PrintWriter err) {
      this.err = err;
    }

    synchronized void draw(String text) {
      if (!closed) {
        err.print(ERASE_LINE + text);
        err.flush();
      }
    }

    synchronized void close() {
      draw("");
      closed = true;
    }
  }
}
