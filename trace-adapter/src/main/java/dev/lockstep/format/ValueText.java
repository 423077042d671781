package dev.lockstep.format;

import dev.lockstep.io.internal.Limits;
import dev.lockstep.io.internal.Lines;

/** Gathers the text of one value that TLC has wrapped over several lines. */
final class ValueText {
  static final String MARKER = "@!@!@";

  private final StringBuilder text = new StringBuilder();
  private final Lines lines;
  private int open;
  private boolean inString;
  private char last = '=';

  ValueText(Lines lines) {
    this.lines = lines;
  }

  /** Adds a line, and gives back the part from a {@code -tool} marker on, or "". */
  String add(String line) {
    lines.requireUtf8();
    int end = 0;
    while (end < line.length() && (inString || !line.startsWith(MARKER, end))) {
      end += scan(line, end);
    }
    end = Math.min(end, line.length());
    text.append(line, 0, end).append('\n');
    if (text.length() > Limits.LINE_BYTES) {
      throw lines.error("a value is " + Limits.TOO_LONG);
    }
    return line.substring(end);
  }

  /** Takes one token in, and gives its length. */
  private int scan(String line, int at) {
    char c = line.charAt(at);
    last = Character.isWhitespace(c) ? last : c;
    if (inString || c == '"') {
      inString ^= c == '"';
      return c == '\\' ? 2 : 1;
    }
    boolean doubled = (c == '<' || c == '>') && at + 1 < line.length() && line.charAt(at + 1) == c;
    if (c == '{' || c == '[' || c == '(' || (doubled && c == '<')) {
      open++;
    } else if (c == '}' || c == ']' || c == ')' || doubled) {
      open--;
    }
    return doubled ? 2 : 1;
  }

  boolean isComplete() {
    return !inString && open <= 0 && last != '=' && last != '@';
  }

  boolean isInString() {
    return inString;
  }

  /** Whether more characters could make it another value, as 12 may be the start of 123. */
  boolean couldGoOn() {
    String end = text.substring(Math.max(0, text.length() - 8)).strip();
    return "\"}])>".indexOf(last) < 0 && !end.equals("TRUE") && !end.equals("FALSE");
  }

  String text() {
    return text.toString();
  }
}
