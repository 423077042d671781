package dev.lockstep.tools.prove;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A module as it was read.
 *
 * @param file what messages call it
 * @param inProofs whether it is in the proofs folder
 * @param text its bytes, a character each
 */
record TlaModule(String name, String file, boolean inProofs, String text) {
  private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\\\n]|\\\\.)*+\"");
  private static final Pattern IMPORT =
      Pattern.compile("\\b(?:EXTENDS|INSTANCE)\\s+(\\w+(?:\\s*,\\s*\\w+)*+)");
  private static final Pattern CLAIM =
      Pattern.compile("\\b(?:THEOREM|LEMMA|PROPOSITION|COROLLARY)\\b");
  private static final Pattern AXIOM = Pattern.compile("\\bAXIOM\\b");
  private static final Pattern HYPOTHESIS = Pattern.compile("\\b(?:ASSUME|ASSUMPTION|PROVE)\\b");

  boolean isProof() {
    return inProofs && find(CLAIM).findAny().isPresent();
  }

  List<String> imports() {
    return find(IMPORT).flatMap(list -> Stream.of(list.group(1).split("\\s*,\\s*"))).toList();
  }

  /** The text without what cannot matter: comments, blank lines, and space at the end of a line. */
  String meaning() {
    return Comments.blank(text)
        .lines()
        .map(String::stripTrailing)
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  /** What tlapm would take on trust, even when strict. Only a spec may make an assumption. */
  List<String> takenOnTrust() {
    List<String> problems = new ArrayList<>();
    find(AXIOM).forEach(axiom -> problems.add(at(axiom, "an axiom is not a proof")));
    if (inProofs) {
      Deque<MatchResult> open = new ArrayDeque<>();
      for (MatchResult word : find(HYPOTHESIS).toList()) {
        if (word.group().equals("PROVE")) {
          open.pollLast();
        } else {
          open.addLast(word);
        }
      }
      open.forEach(word -> problems.add(at(word, "a proof module may not add an assumption")));
    } else {
      find(CLAIM).forEach(claim -> problems.add(at(claim, "only theorems in proofs/ are checked")));
    }
    return problems;
  }

  /** A problem, with the line that it is on. */
  String at(long line, String problem) {
    String source = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
    return file + ":" + line + ": " + problem + ": " + source.strip();
  }

  private String at(MatchResult word, String problem) {
    return at(text.substring(0, word.end()).lines().count(), problem);
  }

  private Stream<MatchResult> find(Pattern pattern) {
    String words =
        STRING.matcher(Comments.blank(text)).replaceAll(s -> " ".repeat(s.group().length()));
    return pattern.matcher(words).results();
  }
}
