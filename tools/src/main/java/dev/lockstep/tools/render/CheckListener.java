package dev.lockstep.tools.render;

import static dev.lockstep.tools.terminal.Plural.count;

import dev.lockstep.tools.check.Listener;
import dev.lockstep.tools.terminal.Progress;
import dev.lockstep.tools.terminal.Terminal;

/** Shows on stderr how a check is going. */
public record CheckListener(Terminal terminal, Progress bar) implements Listener {
  @Override
  public void progress(long states) {
    bar.status(count(states, "state"));
  }

  @Override
  public void note(String text) {
    bar.above(() -> terminal.note(text));
  }

  @Override
  public void warn(String text) {
    bar.above(() -> terminal.warn(text));
  }
}
