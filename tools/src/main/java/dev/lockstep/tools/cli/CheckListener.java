package dev.lockstep.tools.cli;

import dev.lockstep.tools.check.Listener;

/** Shows on stderr how a check is going. */
record CheckListener(Terminal terminal, Progress bar) implements Listener {
  @Override
  public void progress(long states) {
    bar.status(GenerateReport.count(states, "state"));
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
