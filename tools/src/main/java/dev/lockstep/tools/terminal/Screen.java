package dev.lockstep.tools.terminal;

import java.util.Map;

/** What the streams are attached to. */
public record Screen(boolean colourOut, boolean colourErr, boolean showsProgress) {
  public static final Screen NONE = new Screen(false, false, false);

  /** Java cannot tell which streams are terminals, so the launcher says, as in "out,err". */
  public static Screen detect() {
    return of(System.getProperty("lockstep.terminal", ""), System.getenv());
  }

  public static Screen of(String terminals, Map<String, String> environment) {
    if ("dumb".equals(environment.get("TERM"))) {
      return NONE;
    }
    boolean colour = environment.getOrDefault("NO_COLOR", "").isEmpty();
    boolean err = terminals.contains("err");
    return new Screen(colour && terminals.contains("out"), colour && err, err);
  }
}
