package dev.lockstep.tools.prove;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Blanks the comments of a module. Nothing moves, since columns carry meaning in TLA+. */
final class Comments {
  private static final Pattern HEADER = Pattern.compile("-{4} *MODULE");

  private Comments() {}

  static String blank(String text) {
    Matcher header = HEADER.matcher(text);
    StringBuilder code = new StringBuilder(text);
    int at = header.find() ? header.end() : text.length();
    while (at < text.length()) {
      int end = endOfComment(text, at);
      if (end == at) {
        at = text.charAt(at) == '"' ? endOfString(text, at) : at + 1;
      }
      for (; at < end; at++) {
        if (!Character.isWhitespace(text.charAt(at))) {
          code.setCharAt(at, ' ');
        }
      }
    }
    return code.toString();
  }

  /** Gives {@code start} if no comment starts there. A brace makes one a pragma, which is code. */
  private static int endOfComment(String text, int start) {
    int at = start;
    if (text.startsWith("\\*", start)) {
      while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
        at++;
      }
    } else if (text.startsWith("(*", start) && !text.startsWith("(*{", start)) {
      int depth = 0;
      do {
        int change = text.startsWith("(*", at) ? 1 : text.startsWith("*)", at) ? -1 : 0;
        depth += change;
        at += change == 0 ? 1 : 2;
      } while (depth > 0 && at < text.length());
      return depth == 0 ? at : start;
    }
    return at;
  }

  private static int endOfString(String text, int start) {
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != '"' && text.charAt(at) != '\n') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at + 1;
  }
}
