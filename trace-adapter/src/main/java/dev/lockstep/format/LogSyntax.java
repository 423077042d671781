package dev.lockstep.format;

import java.util.regex.Pattern;

/** The lines that give a TLC log, or a simulation file, its structure. */
final class LogSyntax {
  /** TLC formats numbers for the user's locale: any digits, and any grouping. */
  private static final String NUMBER =
      "(\\p{Nd}[\\p{Nd}.,'\\u2019\\u00a0\\u202f\\u066c\\ufffd ]{0,20}+)";

  static final Pattern STATE = Pattern.compile("(?s)(State |STATE )?" + NUMBER + ":(?!>)\\s*+(.*)");
  static final Pattern DEFINITION = Pattern.compile("(?s)STATE_(\\d{1,15})\\s*+==(.*)");
  static final Pattern COMMENT = Pattern.compile("(?s)\\\\\\*\\s*+<(.*)");
  static final Pattern BACK = Pattern.compile("Back to state " + NUMBER);
  static final Pattern MARKER = Pattern.compile("@!@!@(START|END)MSG (\\d++)(:\\d++)? @!@!@");

  /** What TLC prints only when a run, or a simulation file, is over. */
  static final Pattern FINISH =
      Pattern.compile("Finished in |====|" + "\\p{Nd}\\S*+ states generated, ");

  private static final Pattern OTHER =
      Pattern.compile("Error: |Finished |Progress[(:]|The number of states|The coverage stat");

  private LogSyntax() {}

  /** Whether only TLC prints such a line, and only once the state before it is complete. */
  static boolean closesState(String line) {
    return line.startsWith("@!@!@ENDMSG ")
        || STATE.matcher(line).matches()
        || DEFINITION.matcher(line).matches()
        || COMMENT.matcher(line).matches()
        || BACK.matcher(line).lookingAt()
        || FINISH.matcher(line).lookingAt();
  }

  /** Whether TLC prints such a line after a state, as may whatever has killed TLC in mid-state. */
  static boolean followsState(String line) {
    return OTHER.matcher(line).lookingAt();
  }

  static boolean isNeverInsideState(String line) {
    return closesState(line) || followsState(line) || isFromTlc(line);
  }

  static boolean announcesInitialState(String line) {
    return line.stripTrailing().endsWith(" by the initial state:");
  }

  static boolean isFromTlc(String line) {
    return line.startsWith("TLC2 Version")
        || line.startsWith("@!@!@STARTMSG")
        || line.startsWith("Computing initial states")
        || line.startsWith("Model checking completed");
  }

  static long number(String text) {
    return text.codePoints()
        .filter(Character::isDigit)
        .limit(18)
        .mapToLong(c -> Character.digit(c, 10))
        .reduce(0, (sum, digit) -> 10 * sum + digit);
  }
}
