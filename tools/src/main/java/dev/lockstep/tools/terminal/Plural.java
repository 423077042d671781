package dev.lockstep.tools.terminal;

import java.util.Locale;

/** A number with its noun, as in "1 trace" and "1,200 steps". */
public final class Plural {
  private Plural() {}

  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
