package dev.lockstep.tools.tlc.internal.model;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.tools.tlc.ModelFiles;
import dev.lockstep.tools.tlc.Obligations;
import dev.lockstep.tools.tlc.internal.evaluate.Evaluator;
import dev.lockstep.tools.tlc.internal.step.Definitions;
import dev.lockstep.tools.tlc.internal.step.SafetyParts;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tla2sany.parser.SimpleCharStream;
import tla2sany.parser.TLAplusParserTokenManager;
import tla2sany.parser.Token;
import tla2sany.parser.TokenMgrError;
import tlc2.tool.Action;

/** Makes sure that nothing in the configuration file is passed over without a word. */
record ConfigAudit(Evaluator evaluator, Definitions definitions, ModelFiles files) {
  private static final List<String> TAKE_ONE_NAME = List.of("ALIAS", "_PERIODIC", "_RL_REWARD");
  private static final List<String> ABOUT_THE_RUN =
      List.of("POSTCONDITION", "POSTCONDITIONS", "_POSSIBLE");
  private static final List<String> IGNORED_BY_TLC = List.of("TYPE", "TYPE_CONSTRAINT");
  private static final Pattern LINE = Pattern.compile("line (\\d+)");

  /** The lexer's state inside a module, in which TLC reads a configuration. */
  private static final int LEXER_IN_SPEC = 2;

  /**
   * TLC takes the first character that it cannot read for the end of the file, and says nothing.
   */
  static void checkReadToTheEnd(ModelFiles files) {
    // TLC is given a last line break too, without which a last comment would count as open.
    String text = files.configText() + "\n";
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    TLAplusParserTokenManager lexer =
        new TLAplusParserTokenManager(
            new SimpleCharStream(new ByteArrayInputStream(bytes), 1, 1), LEXER_IN_SPEC);
    int read = 0;
    try {
      for (Token token = lexer.getNextToken(); token.kind != 0; token = lexer.getNextToken()) {
        read = Math.max(read, text.indexOf(token.image, read) + token.image.length());
      }
    } catch (TokenMgrError unreadable) {
      String rest = text.substring(read);
      if (rest.chars().noneMatch(c -> c < 128 && Character.isLetterOrDigit(c))) {
        return;
      }
      Matcher place = LINE.matcher(String.valueOf(unreadable.getMessage()));
      boolean open = String.valueOf(unreadable.getMessage()).contains("<EOF>");
      int start = text.length() - rest.stripLeading().length();
      int line =
          !open && place.find()
              ? Integer.parseInt(place.group(1))
              : (int) text.substring(0, start + 1).lines().count();
      throw InputException.at(
          files.source().config(),
          line,
          (open
                  ? "a comment or string from here on is never closed"
                  : "a character on this line is no TLA+")
              + ", and TLC would ignore the rest of the file");
    }
  }

  /** TLC never sees these sections, so a misspelt keyword after one would vanish with it. */
  void checkSectionsKeptFromTlc() {
    for (String keyword : Stream.concat(TAKE_ONE_NAME.stream(), ABOUT_THE_RUN.stream()).toList()) {
      List<String> words = files.configSection(Set.of(keyword));
      for (int i = 0; i < words.size(); i++) {
        String word = words.get(i);
        if (i > 0 && TAKE_ONE_NAME.contains(keyword)) {
          throw error(word, keyword + " takes one name, and " + word + " is no keyword");
        } else if (ABOUT_THE_RUN.contains(keyword) && !definitions.has(word)) {
          throw error(word, word + ", after " + keyword + ", is no keyword and is not defined");
        }
      }
    }
  }

  private InputException error(String word, String problem) {
    return InputException.at(
        files.source().config(), files.configLineOf(word), SafeText.line(problem));
  }

  /** {@code properties} are the parts of PROPERTYs that no state or step decides. */
  Obligations obligations(List<String> properties) {
    List<String> unchecked = new ArrayList<>(properties);
    unchecked.addAll(entries(ABOUT_THE_RUN));
    List<String> ignored = new ArrayList<>(entries(IGNORED_BY_TLC));
    List<String> fairness = new ArrayList<>();
    for (Action conjunct : evaluator.tool().getTemporals()) {
      String cited = evaluator.diagnosis().cite(conjunct.pred.toString(), conjunct.pred);
      if (SafetyParts.areIn(evaluator, conjunct)) {
        ignored.add("the SPECIFICATION's " + cited);
      } else {
        fairness.add(cited);
      }
    }
    ignored.replaceAll(what -> what + ", which TLC does not enforce");
    boolean merges = !files.configSection(Set.of("VIEW", "SYMMETRY")).isEmpty();
    return new Obligations(
        List.copyOf(unchecked), List.copyOf(ignored), List.copyOf(fairness), deadlock(), merges);
  }

  private List<String> entries(List<String> keywords) {
    return keywords.stream()
        .flatMap(key -> files.configSection(Set.of(key)).stream().map(name -> key + " " + name))
        .toList();
  }

  private Obligations.Deadlock deadlock() {
    List<String> said = files.configSection(Set.of("CHECK_DEADLOCK"));
    if (said.isEmpty()) {
      return Obligations.Deadlock.UNSTATED;
    }
    return said.contains("FALSE") ? Obligations.Deadlock.ALLOWED : Obligations.Deadlock.FORBIDDEN;
  }
}
