package dev.lockstep.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what a terminal or a web page adds to TLC's output. Strings are left as they are. */
final class Pasted {
  private static final char NO_BREAK_SPACE = '\u00a0';
  private static final char ESCAPE = '\033';
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;]{0,40}+[mK]");

  private Pasted() {}

  static String clean(String line) {
    if (line.indexOf(ESCAPE) < 0 && line.indexOf(NO_BREAK_SPACE) < 0) {
      return line;
    }
    StringBuilder clean = new StringBuilder();
    Matcher colour = COLOUR.matcher(line);
    boolean inString = false;
    boolean escaped = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (!inString && c == ESCAPE && colour.region(i, line.length()).lookingAt()) {
        i = colour.end() - 1;
      } else {
        clean.append(!inString && c == NO_BREAK_SPACE ? ' ' : c);
        inString ^= c == '"' && !escaped;
        escaped = inString && c == '\\' && !escaped;
      }
    }
    return clean.toString();
  }
}
