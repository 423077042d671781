package dev.lockstep.tools.tlc.internal.step;

import dev.lockstep.tools.tlc.Transition;
import dev.lockstep.tools.tlc.internal.evaluate.Evaluator;
import dev.lockstep.trace.Change;
import dev.lockstep.trace.Step;
import java.util.List;
import java.util.Optional;

/** Checks and describes the steps that a walk keeps. */
public record StepRecorder(
    Evaluator evaluator, Variables variables, Invariants invariants, Observers observers) {

  public Optional<String> violated(Transition step) {
    Answers answers = Answers.of(step);
    if (answers != null && answers.isSafe(step)) {
      return Optional.empty();
    }
    Optional<String> violated =
        invariants.violated(TlcState.raw(step.before()), (TlcState) step.after());
    if (answers != null && violated.isEmpty()) {
      answers.markSafe(step);
    }
    return violated;
  }

  public Step describe(Transition step, List<String> situations) {
    Answers answers = situations.isEmpty() ? Answers.of(step) : null;
    Step line = answers == null ? null : answers.line(step);
    if (line != null) {
      return line;
    }
    List<Change> changes =
        evaluator.run(
            step.action(),
            tool -> variables.changes(TlcState.raw(step.before()), TlcState.raw(step.after())));
    line =
        new Step(
            step.action(),
            step.instance().arguments(),
            changes,
            step.refused(),
            situations,
            observers.notes(step));
    if (answers != null) {
      answers.keepLine(step, line);
    }
    return line;
  }
}
