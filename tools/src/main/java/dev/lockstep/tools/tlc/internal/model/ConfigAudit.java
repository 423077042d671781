package dev.lockstep.tools.tlc.internal.model;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.tools.tlc.ModelFiles;
import dev.lockstep.tools.tlc.Obligations;
import dev.lockstep.tools.tlc.internal.evaluate.Evaluator;
import dev.lockstep.tools.tlc.internal.step.Definitions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Makes sure that nothing in the configuration file is passed over without a word. */
record ConfigAudit(Evaluator evaluator, Definitions definitions, ModelFiles files) {
  private static final List<String> TAKE_ONE_NAME = List.of("ALIAS", "_PERIODIC", "_RL_REWARD");
  private static final List<String> ABOUT_THE_RUN =
      List.of("POSTCONDITION", "POSTCONDITIONS", "_POSSIBLE");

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
    for (String keyword : ABOUT_THE_RUN) {
      files.configSection(Set.of(keyword)).forEach(name -> unchecked.add(keyword + " " + name));
    }
    List<String> assumed =
        Arrays.stream(evaluator.tool().getTemporals())
            .map(conjunct -> evaluator.diagnosis().cite(conjunct.pred.toString(), conjunct.pred))
            .toList();
    boolean merges = !files.configSection(Set.of("VIEW", "SYMMETRY")).isEmpty();
    return new Obligations(List.copyOf(unchecked), assumed, deadlock(), merges);
  }

  private Obligations.Deadlock deadlock() {
    List<String> said = files.configSection(Set.of("CHECK_DEADLOCK"));
    if (said.isEmpty()) {
      return Obligations.Deadlock.UNSTATED;
    }
    return said.contains("FALSE") ? Obligations.Deadlock.ALLOWED : Obligations.Deadlock.FORBIDDEN;
  }
}
