package dev.lockstep.tools.check;

/** Hears what happens while a check runs. Any thread may call it. */
public interface Listener {
  /** The states seen so far. */
  void progress(long states);

  void note(String text);

  void warn(String text);
}
