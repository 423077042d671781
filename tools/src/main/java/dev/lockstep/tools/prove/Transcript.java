package dev.lockstep.tools.prove;

import dev.lockstep.io.InputException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads what tlapm printed. Its exit status decides, since it says "All obligations proved" even of
 * a proof with steps left out.
 */
final class Transcript {
  private static final int OBLIGATION_FAILED = 10;
  private static final int INCOMPLETE = 11;
  private static final int QUOTED_LINES = 12;
  private static final Pattern COUNT =
      Pattern.compile("(?:All |\\d+/)(\\d{1,9}) obligations? (?:proved|failed)");
  private static final Pattern FAILED =
      Pattern.compile("line (\\d{1,9}), character.*\\R\\[ERROR]: Could not prove");
  private static final Pattern LEFT_OUT =
      Pattern.compile("(?:Missing|Omitted) proof at .*?line (\\d{1,9})");

  /** It looks for Isabelle after any failure, though no proof here uses it. */
  private static final Pattern NO_BACK_END =
      Pattern.compile("Executable \"(?!isabelle)([^\"]+)\" not found");

  private Transcript() {}

  static Outcome read(TlaModule module, Workspace.Exit exit, double seconds) {
    Matcher count = COUNT.matcher(exit.output());
    int obligations = count.find() ? Integer.parseInt(count.group(1)) : 0;
    if (exit.status() == 0) {
      if (obligations == 0) {
        throw new InputException(module.file() + ": tlapm checked no obligation" + quote(exit));
      }
      return new Outcome(module.name(), obligations, seconds, List.of());
    }
    Matcher backEnd = NO_BACK_END.matcher(exit.output());
    if (backEnd.find()) {
      throw new InputException(
          "tlapm cannot find its back end " + backEnd.group(1) + ". " + Tlapm.HOW_TO_GET_IT);
    }
    String ended = module.file() + ": tlapm ended with status " + exit.status() + quote(exit);
    if (exit.status() != OBLIGATION_FAILED && exit.status() != INCOMPLETE) {
      throw new InputException(ended);
    }
    List<String> problems =
        Stream.concat(
                lines(LEFT_OUT, exit).map(line -> module.at(line, "proof left out")),
                lines(FAILED, exit).map(line -> module.at(line, "not proved")))
            .toList();
    return new Outcome(
        module.name(), obligations, seconds, problems.isEmpty() ? List.of(ended) : problems);
  }

  private static Stream<Integer> lines(Pattern pattern, Workspace.Exit exit) {
    Stream<MatchResult> places = pattern.matcher(exit.output()).results();
    return places.map(place -> Integer.valueOf(place.group(1))).distinct().sorted();
  }

  /** Its own words, without its stack trace. */
  private static String quote(Workspace.Exit exit) {
    return exit.output()
        .lines()
        .filter(line -> !line.isBlank() && !line.matches("(Raised|Re-raised|Called) .*"))
        .limit(QUOTED_LINES)
        .map(line -> "\n  " + line)
        .collect(Collectors.joining());
  }
}
