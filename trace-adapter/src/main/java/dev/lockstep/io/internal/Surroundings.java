package dev.lockstep.io.internal;

import dev.lockstep.io.InputException;
import java.util.regex.Pattern;

/**
 * The text around a trace. A build's chatter may stand there, and is skipped. What looks like part
 * of a trace, in any format, is refused: to skip it would give a verdict on half a file.
 */
public final class Surroundings {
  /** Blanks, colour codes, and what is left of a byte-order mark where files were joined. */
  private static final Pattern LEAD =
      Pattern.compile("(?:[\\s\\u00a0\\ufeff\\ufffd]|\\e\\[[0-9;]{0,40}+[mK]){0,200}+");

  private static final Pattern TEXT_TRACE =
      Pattern.compile(
          "(?:State|STATE) \\d++: *+(?:<|Stuttering|Back to)|STATE_\\d++ *+==|Back to state \\d"
              + "|@!@!@STARTMSG 221[678]:|(?:strict )?digraph |CounterExample\\s*+=="
              + "|-?\\d++ (?:-> -?\\d++ ?[\\[;]|\\[label=\")");

  /** Inside a TLA+ or JSON string these quotes would be escaped. */
  private static final Pattern JSON_TRACE =
      Pattern.compile(
          "\"(?:format\"\\s*+:\\s*+\"lockstep-trace\"|(?:#meta|counterexample)\"\\s*+:\\s*+(?:\\{|$)"
              + "|states\"\\s*+:\\s*+\\[\\s*+(?:\\{|$)|state\"\\s*+:\\s*+\\[\\s*+(?:\\[|$))");

  private static final Pattern STEP =
      Pattern.compile("\\{\\s*+\"(?:action|args|diff|state|refused|situations|notes|end)\"\\s*+:");
  private static final Pattern ARRAY = Pattern.compile("\\[\\s*+(?:\\{\\s*+(?:\"|$)|$)");
  private static final Pattern JSON_PIECE = Pattern.compile("[{},\\]]|\"[^\"]*+\"\\s*+:");

  /** The second and third bytes of gzip, read as UTF-8. The first counts as a blank. */
  private static final String GZIP_START = "\ufffd\b";

  private Surroundings() {}

  /** Whether a line belongs to a trace, or starts one. */
  public static boolean isOfTrace(String line) {
    String text = bare(line);
    return TEXT_TRACE.matcher(text).lookingAt()
        || JSON_TRACE.matcher(text).find()
        || line.contains(GZIP_START);
  }

  /** Whether a line starts a JSON array of objects, which may or may not be states. */
  public static boolean startsArray(String line) {
    return ARRAY.matcher(bare(line)).lookingAt();
  }

  /** Checks the current line, which stands before a trace. */
  public static void checkBefore(Lines lines) {
    if (isOfTrace(lines.text())) {
      throw lines.error("part of another trace stands before the one that starts below");
    }
  }

  /** Checks the current line, which stands before the header of a Lockstep trace. */
  public static void checkBeforeHeader(Lines lines) {
    String text = lines.text();
    if (STEP.matcher(bare(text)).lookingAt() || startsArray(text)) {
      throw lines.error("a step or a state stands before the header; a trace starts with that");
    }
    checkBefore(lines);
  }

  /**
   * Checks all the remaining lines, which follow a trace.
   *
   * @param end what they follow, for the message
   * @param linesBefore how many of the file's lines precede the first that these count
   */
  public static void checkAfter(Lines lines, String end, long linesBefore) {
    while (lines.advance()) {
      String text = lines.text();
      boolean isJson = JSON_PIECE.matcher(bare(text)).lookingAt() || startsArray(text);
      if (isJson || isOfTrace(text)) {
        throw InputException.at(
            lines.name(),
            linesBefore + lines.number(),
            "%s follows %s; a file holds one trace"
                .formatted(isJson ? "more JSON" : "part of another trace", end));
      }
    }
  }

  /** UTF-16 that was appended to UTF-8, as PowerShell does, has a zero byte beside each letter. */
  private static String bare(String line) {
    return LEAD.matcher(line.replace("\0", "")).replaceFirst("");
  }
}
