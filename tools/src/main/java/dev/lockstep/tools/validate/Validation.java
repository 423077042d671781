package dev.lockstep.tools.validate;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.trace.TraceSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks a log against a model. */
public final class Validation {
  /** How many states the search may try without getting a step further, before it gives up. */
  public static final long DEFAULT_BUDGET = 200_000;

  private static final int LAP_FACTOR = 8;
  private static final int MOST_LAPS = 64;

  private final Model model;
  private final Log log;
  private final boolean settled;
  private final long budget;
  private final List<ModelState> starts;

  private Validation(Model model, Log log, boolean settled, long budget, List<ModelState> starts) {
    this.model = model;
    this.log = log;
    this.settled = settled;
    this.budget = budget;
    this.starts = starts;
  }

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
    return new Validation(model, log, settled, budget, starts).verdict();
  }

  /**
   * A lasso claims that its loop can be gone round for ever. That is shown once the spec's whole
   * state repeats, which takes more than one lap if the log leaves variables out.
   */
  private Verdict verdict() {
    int logged = log.entries().size();
    int loop = log.loop().orElse(logged);
    List<Entry> lap = loop < logged ? log.lap(loop) : List.of();
    for (int laps = 1; ; laps *= LAP_FACTOR) {
      List<Entry> entries = new ArrayList<>(log.entries());
      Collections.nCopies(laps, lap).forEach(entries::addAll);
      Moves moves = new Moves(model, entries, settled);
      BehaviourSearch search = new BehaviourSearch(moves, budget);
      Node end = search.run(starts).orElse(null);
      if (end == null) {
        RejectionExplainer explainer =
            new RejectionExplainer(model, moves, search.furthest(), logged);
        return new Verdict.Rejected(
            log.name(), log.externalSteps(), explainer.explain(search.witnesses()));
      } else if (lap.isEmpty() || repeats(end, laps, lap.size())) {
        return accepted(end.after(logged), List.of());
      } else if (laps >= MOST_LAPS) {
        String doubt =
            "the loop of %s beyond %d laps, in which what it leaves out never repeats"
                .formatted(log.name(), laps);
        return accepted(end.after(logged), List.of(SafeText.line(doubt)));
      }
    }
  }

  private boolean repeats(Node end, int laps, int length) {
    Set<Long> seen = new HashSet<>();
    Node node = end;
    for (int lap = laps; lap >= 0; lap--) {
      node = node.after(log.entries().size() + lap * length);
      if (!seen.add(node.state().identity())) {
        return true;
      }
    }
    return false;
  }

  private Verdict accepted(Node end, List<String> doubts) {
    List<String> unchecked = new ArrayList<>(doubts);
    unchecked.addAll(model.info().obligations().ignored());
    Integer loop = null;
    if (log.loop().isPresent()) {
      loop = end.after(log.loop().getAsInt()).since(null).size();
      model
          .info()
          .obligations()
          .fairness()
          .forEach(formula -> unchecked.add("whether a loop satisfies " + formula));
    }
    return new Verdict.Accepted(
        log.name(),
        log.externalSteps(),
        log.unobserved(),
        unchecked,
        end.initial(),
        end.since(null),
        loop);
  }
}
