package dev.lockstep.tools.check;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.Transition;
import dev.lockstep.tools.validate.Recovery;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import java.util.List;

/** Makes a counterexample readable. Whatever goes wrong in that, the counterexample is kept. */
final class Counterexamples {
  private Counterexamples() {}

  /** TLC's states, with the action and arguments of each step. */
  static Trace named(Model model, Trace states, Listener listener) {
    try {
      return Recovery.recover(model, states);
    } catch (InputException e) {
      listener.warn("the steps are shown as TLC names them: " + e.getMessage());
      return states;
    }
  }

  /** A spec's notes may have no value once its rules are broken. */
  static Step line(Model model, Transition step) {
    try {
      return model.describe(step, List.of());
    } catch (InputException e) {
      return new Step(
          step.action(),
          step.instance().arguments(),
          step.before().visible().changesTo(step.after().visible()));
    }
  }
}
