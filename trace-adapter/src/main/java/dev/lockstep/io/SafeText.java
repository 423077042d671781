package dev.lockstep.io;

/** Makes text from a trace or a node harmless to a terminal or an XML file. */
public final class SafeText {
  private SafeText() {}

  /** Spells out control characters, line breaks included. */
  public static String line(String text) {
    return escape(text, false);
  }

  /** Spells out control characters, but keeps line breaks and tabs. */
  public static String lines(String text) {
    return escape(text.replace("\r\n", "\n"), true);
  }

  /** Cuts the text to about the given length, marking the cut. */
  public static String abbreviate(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    boolean splitsPair = Character.isLowSurrogate(text.charAt(length)) && length > 0;
    return text.substring(0, splitsPair ? length - 1 : length) + "...";
  }

  private static String escape(String text, boolean keepLayout) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c == '\n') {
        out.append(keepLayout ? "\n" : "\\n");
      } else if (c == '\t') {
        out.append(keepLayout ? "\t" : "\\t");
      } else if (isUnsafe(c)) {
        out.append(String.format("\\u%04x", c));
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }

  private static boolean isUnsafe(int c) {
    boolean breaksOrReorders = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    boolean notACharacter = (c >= 0xd800 && c <= 0xdfff) || c == 0xfffe || c == 0xffff;
    return Character.isISOControl(c) || breaksOrReorders || notACharacter;
  }
}
