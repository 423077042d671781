package dev.lockstep.tools.validate;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.trace.TraceSource;
import java.util.List;
import java.util.Map;

/** Checks a log against a model. */
public final class Validation {
  /** How many states the search may try without getting a step further, before it gives up. */
  public static final long DEFAULT_BUDGET = 200_000;

  private Validation() {}

  public static Verdict check(Model model, TraceSource log, boolean settled) {
    return check(model, log, settled, DEFAULT_BUDGET);
  }

  /**
   * Searches for a behaviour that fits the log.
   *
   * @param settled whether internal actions run to completion after each external step, as in
   *     generated traces; if not, they may happen at any time
   * @throws InputException if the log names what the spec lacks, or the budget runs out
   */
  public static Verdict check(Model model, TraceSource source, boolean settled, long budget) {
    Log log = Log.read(model, source);
    List<ModelState> starts =
        model
            .initialStates(log.header().lossy() ? Map.of() : log.header().initial().variables())
            .stream()
            .filter(state -> log.start().differences(state, null, false).isEmpty())
            .toList();
    if (starts.isEmpty()) {
      return new Verdict.Rejected(
          log.name(), log.externalSteps(), RejectionExplainer.ofStart(model, log));
    }
    Moves moves = new Moves(model, log.entries(), settled);
    BehaviourSearch search = new BehaviourSearch(moves, budget);
    Node end = search.run(starts).orElse(null);
    if (end == null) {
      Rejection why =
          new RejectionExplainer(model, moves, search.furthest()).explain(search.witnesses());
      return new Verdict.Rejected(log.name(), log.externalSteps(), why);
    }
    return new Verdict.Accepted(
        log.name(), log.externalSteps(), log.unobserved(), end.initial(), end.since(null));
  }
}
