package dev.lockstep.tools.cli;

import java.util.Locale;

/** A number with its noun, as in "1 trace" and "1,200 steps". */
final class Plural {
  private Plural() {}

  static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
