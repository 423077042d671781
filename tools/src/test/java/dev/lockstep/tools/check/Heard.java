package dev.lockstep.tools.check;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Keeps what a check says. */
class Heard implements Listener {
  final List<String> lines = new CopyOnWriteArrayList<>();

  @Override
  public void progress(long states) {}

  @Override
  public void note(String text) {
    lines.add(text);
  }

  @Override
  public void warn(String text) {
    lines.add(text);
  }
}
