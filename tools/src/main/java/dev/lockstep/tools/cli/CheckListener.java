package dev.lockstep.tools.cli;

import static dev.lockstep.tools.cli.Plural.count;

import dev.lockstep.tools.check.Listener;

/** Shows on stderr how a check is going. */
record CheckListener(Terminal terminal, Progress bar) implements Listener {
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
