package dev.lockstep.tools.tlc.internal.step;

import dev.lockstep.tools.tlc.Transition;
import dev.lockstep.trace.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What TLC has said about the outcomes of an instance in a {@linkplain KnownStates known} state.
 */
final class Answers {
  private final List<Transition> outcomes;
  private final @Nullable Step[] lines;
  private final boolean[] safe;

  Answers(List<Transition> outcomes) {
    this.outcomes = outcomes;
    this.lines = new Step[outcomes.size()];
    this.safe = new boolean[outcomes.size()];
  }

  List<Transition> outcomes() {
    return outcomes;
  }

  /** Null unless the step is one of the outcomes kept for its instance. */
  static @Nullable Answers of(Transition step) {
    Answers answers = ((TlcInstance) step.instance()).answers();
    return answers != null && answers.indexOf(step) >= 0 ? answers : null;
  }

  @Nullable Step line(Transition step) {
    return lines[indexOf(step)];
  }

  void keepLine(Transition step, Step line) {
    lines[indexOf(step)] = line;
  }

  boolean isSafe(Transition step) {
    return safe[indexOf(step)];
  }

  void markSafe(Transition step) {
    safe[indexOf(step)] = true;
  }

  private int indexOf(Transition step) {
    for (int i = 0; i < outcomes.size() && !step.refused(); i++) {
      if (outcomes.get(i).after() == step.after()) {
        return i;
      }
    }
    return -1;
  }
}
