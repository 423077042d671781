package dev.lockstep.tools.terminal;

/** Plain escape codes, because picocli's markup would interpret text that comes from a trace. */
public enum Colour {
  BOLD(1),
  DIM(2),
  RED(31),
  GREEN(32),
  YELLOW(33);

  private final int code;

  Colour(int code) {
    this.code = code;
  }

  public String paint(String text, boolean enabled) {
    return enabled ? "\033[" + code + "m" + text + "\033[0m" : text;
  }
}
