package dev.lockstep.tools.tlc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The text of a TLC configuration file. Edits keep line numbers, so TLC's errors still fit. */
final class Config {
  private static final Set<String> KEYWORDS =
      Set.of(
          ("CONSTANT CONSTANTS CONSTRAINT CONSTRAINTS ACTION_CONSTRAINT ACTION_CONSTRAINTS"
                  + " INVARIANT INVARIANTS INIT NEXT VIEW SYMMETRY SPECIFICATION PROPERTY"
                  + " PROPERTIES TYPE TYPE_CONSTRAINT CHECK_DEADLOCK ALIAS POSTCONDITION"
                  + " POSTCONDITIONS _PERIODIC _RL_REWARD _POSSIBLE")
              .split(" "));
  private static final Pattern TOKEN =
      Pattern.compile("\\\\\\*[^\n]*|\\(\\*|\"(?:[^\"\\\\\n]++|\\\\.)*+\"|<-|-\\d+|\\w+|\\S");
  private static final Pattern COMMENT_MARK = Pattern.compile("\\(\\*|\\*\\)");
  private static final Pattern NAME = Pattern.compile("\\w*[A-Za-z]\\w*");
  private static final Pattern ATOM = Pattern.compile("-\\d+|\\w+|\".*\"");

  private record Token(String text, int start, int end) {}

  private final String text;
  private final List<Token> tokens;

  Config(String text) {
    this.text = text;
    this.tokens = tokenize(text);
  }

  String text() {
    return text;
  }

  /** Whether a configuration file can hold this value: an atom, or a set of such values. */
  static boolean isValue(String value) {
    Config parsed = new Config(value);
    String words = parsed.tokens.stream().map(Token::text).collect(Collectors.joining());
    boolean noComment = words.replace(" ", "").equals(value.replace(" ", ""));
    return noComment
        && !parsed.hasNegative(0, parsed.tokens.size())
        && parsed.valueEnd(0) == parsed.tokens.size();
  }

  static boolean isName(String name) {
    return NAME.matcher(name).matches() && !KEYWORDS.contains(name);
  }

  /** Replaces or adds constants. A value that starts with {@code <-} names a definition. */
  Config with(Map<String, String> constants) {
    StringBuilder edited = new StringBuilder(text);
    boolean inConstants = false;
    int i = 0;
    while (i < tokens.size()) {
      if (KEYWORDS.contains(at(i))) {
        inConstants = at(i).startsWith("CONSTANT");
      }
      int end = inConstants ? assignmentEnd(i) : -1;
      if (end > 0 && constants.containsKey(at(i))) {
        blank(edited, i, end);
      }
      i = Math.max(end, i + 1);
    }
    constants.forEach(
        (name, value) ->
            edited.append("\nCONSTANT " + name + (value.startsWith("<-") ? " " : " = ") + value));
    return new Config(edited.append('\n').toString());
  }

  /** The constants whose values hold a negative number, and are also TLA+ expressions. */
  Map<String, String> negativeNumbers() {
    Map<String, String> found = new HashMap<>();
    for (int i = 0; i < tokens.size(); i++) {
      int end = assignmentEnd(i);
      if (end > 0 && hasNegative(i, end) && !hasModelValue(i + 2, end)) {
        List<Token> value = tokens.subList(i + 2, end);
        found.put(at(i), value.stream().map(Token::text).collect(Collectors.joining(" ")));
      }
    }
    return found;
  }

  private boolean hasModelValue(int from, int to) {
    return tokens.subList(from, to).stream()
        .anyMatch(token -> isName(token.text()) && !token.text().matches("TRUE|FALSE"));
  }

  private boolean hasNegative(int from, int to) {
    return tokens.subList(from, to).stream().anyMatch(token -> token.text().matches("-\\d+"));
  }

  /** Drops the sections that these keywords open. */
  Config without(Set<String> keywords) {
    StringBuilder edited = new StringBuilder(text);
    boolean dropping = false;
    for (int i = 0; i < tokens.size(); i++) {
      if (KEYWORDS.contains(at(i))) {
        dropping = keywords.contains(at(i));
      }
      if (dropping) {
        blank(edited, i, i + 1);
      }
    }
    return new Config(edited.toString());
  }

  /** The words in the sections that these keywords open. */
  List<String> section(Set<String> keywords) {
    List<String> words = new ArrayList<>();
    boolean inside = false;
    for (Token token : tokens) {
      if (KEYWORDS.contains(token.text())) {
        inside = keywords.contains(token.text());
      } else if (inside) {
        words.add(token.text());
      }
    }
    return words;
  }

  /** The line on which a name first appears, or 0. */
  int lineOf(String name) {
    for (Token token : tokens) {
      if (token.text().equals(name)) {
        return 1 + (int) text.chars().limit(token.start()).filter(c -> c == '\n').count();
      }
    }
    return 0;
  }

  private void blank(StringBuilder edited, int from, int to) {
    for (int c = tokens.get(from).start(); c < tokens.get(to - 1).end(); c++) {
      if (edited.charAt(c) != '\n') {
        edited.setCharAt(c, ' ');
      }
    }
  }

  private int assignmentEnd(int i) {
    if (at(i + 1).equals("=")) {
      return valueEnd(i + 2);
    }
    return at(i + 1).equals("<-") && isName(at(i + 2)) ? i + 3 : -1;
  }

  /** The index after the value that starts at a token, or -1 if none starts there. */
  private int valueEnd(int start) {
    if (!at(start).equals("{")) {
      return ATOM.matcher(at(start)).matches() && !KEYWORDS.contains(at(start)) ? start + 1 : -1;
    }
    int i = at(start + 1).equals("}") ? start + 1 : valueEnd(start + 1);
    while (i > 0 && at(i).equals(",")) {
      i = valueEnd(i + 1);
    }
    return i > 0 && at(i).equals("}") ? i + 1 : -1;
  }

  private String at(int index) {
    return index < tokens.size() ? tokens.get(index).text() : "";
  }

  private static List<Token> tokenize(String text) {
    List<Token> tokens = new ArrayList<>();
    Matcher next = TOKEN.matcher(text);
    int from = 0;
    while (next.find(from)) {
      from = next.end();
      if (next.group().equals("(*")) {
        from = commentEnd(text, from);
      } else if (!next.group().startsWith("\\*")) {
        tokens.add(new Token(next.group(), next.start(), from));
      }
    }
    return tokens;
  }

  private static int commentEnd(String text, int from) {
    Matcher mark = COMMENT_MARK.matcher(text).region(from, text.length());
    int depth = 1;
    while (mark.find()) {
      depth += mark.group().equals("(*") ? 1 : -1;
      if (depth == 0) {
        return mark.end();
      }
    }
    return text.length();
  }
}
