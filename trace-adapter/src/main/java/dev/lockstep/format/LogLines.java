package dev.lockstep.format;

import dev.lockstep.io.internal.Lines;
import org.jspecify.annotations.Nullable;

/** The lines of a TLC log that are not blank, with a look at the next one. */
final class LogLines {
  private final Lines lines;
  private @Nullable String ahead;
  private boolean blankBefore;

  LogLines(Lines lines) {
    this.lines = lines;
  }

  /** The next line that is not blank, stripped, or null at the end. */
  @Nullable String peek() {
    while (ahead == null && lines.advance()) {
      if (lines.firstCharacter() < 0) {
        blankBefore |= lines.isTerminated();
      } else {
        take(Pasted.clean(lines.text()), blankBefore);
      }
    }
    return ahead == null ? null : ahead.stripLeading();
  }

  /** Consumes the line last peeked at, except for what is left of it. */
  void take(String rest) {
    take(rest, false);
  }

  private void take(String rest, boolean afterBlank) {
    ahead = rest.isBlank() ? null : rest;
    blankBefore = afterBlank;
  }

  /** The next line as it is, for a string that runs over lines, or null at the end. */
  @Nullable String raw() {
    return lines.advance() ? lines.text() : null;
  }

  /** Whether a blank line came before the line, or the end, last peeked at. */
  boolean blankBefore() {
    return blankBefore;
  }
}
