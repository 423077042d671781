package dev.lockstep.tools.validate;

import dev.lockstep.io.SafeText;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.Transition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether a log is a behaviour of the spec. */
public sealed interface Verdict {
  String log();

  /** The log's external steps. */
  long steps();

  /**
   * It is, and this is the behaviour, with what the log left out filled in.
   *
   * @param unobserved the variables of which the log says nothing
   * @param unchecked what else the verdict does not vouch for, in words
   * @param loop for a lasso, the steps of the path that come before the state it returns to
   */
  record Accepted(
      String log,
      long steps,
      List<String> unobserved,
      List<String> unchecked,
      ModelState initial,
      List<Transition> path,
      @Nullable Integer loop)
      implements Verdict {}

  /** It is not. */
  record Rejected(String log, long steps, Rejection rejection) implements Verdict {
    public String headline() {
      String where =
          rejection.call().isEmpty()
              ? "in the initial state"
              : "at step " + rejection.step() + " of " + steps + ": " + rejection.call();
      return SafeText.line(log + " is rejected " + where);
    }

    /** The whole report, without a final line break. */
    public String message() {
      return headline() + "\n" + String.join("\n", rejection.lines());
    }
  }
}
