package dev.lockstep.tools.walk;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.Obligations;
import dev.lockstep.tools.tlc.Transition;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A walk as a trace, with every state checked. It stops at the first state that fails.
 *
 * @param steps the number of external steps
 * @param situations those reached, in order
 * @param violated the invariant or property that the last step violates, or {@link
 *     Obligations#DEADLOCK}
 * @param error what TLC could not evaluate after the last step
 */
public record Recording(
    Trace trace,
    int steps,
    Set<String> situations,
    Ending ending,
    @Nullable String violated,
    @Nullable InputException error) {

  public static Recording of(Model model, Walk walk, String name, Header header) {
    List<Step> lines = new ArrayList<>();
    Set<String> reached = new LinkedHashSet<>();
    int steps = 0;
    String violated = null;
    InputException error = walk.error();
    try {
      violated = model.violated(walk.initial()).orElse(null);
      for (; violated == null && steps < walk.moves().size(); steps++) {
        violated = append(model, walk.moves().get(steps), reached, lines);
      }
      violated = violated == null && isDeadlock(model, walk) ? Obligations.DEADLOCK : violated;
      header = LeaderSchedule.noteIn(header, model, walk.last());
    } catch (InputException e) {
      error = e;
    }
    Trace trace = new Trace(name, header, lines);
    if (violated != null) {
      return new Recording(trace, steps, reached, Ending.BROKEN, violated, null);
    }
    return new Recording(
        trace, steps, reached, error == null ? walk.ending() : Ending.BROKEN, null, error);
  }

  /** A walk also gets stuck at a constraint, or on a weight of 0, which is no deadlock. */
  private static boolean isDeadlock(Model model, Walk walk) {
    return walk.ending() == Ending.STUCK
        && model.info().obligations().deadlock() == Obligations.Deadlock.FORBIDDEN
        && model.isDeadlocked(walk.last());
  }

  private static @Nullable String append(
      Model model, Move move, Set<String> reached, List<Step> lines) {
    for (Transition step : move.transitions()) {
      List<String> fresh = model.situations(step, situation -> !reached.contains(situation));
      reached.addAll(fresh);
      lines.add(model.describe(step, fresh));
      String violated = model.violated(step).orElse(null);
      if (violated != null) {
        return violated;
      }
    }
    return null;
  }
}
