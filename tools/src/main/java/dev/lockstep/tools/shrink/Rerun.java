package dev.lockstep.tools.shrink;

import dev.lockstep.tools.tlc.Instance;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.Transition;
import dev.lockstep.tools.walk.Move;
import dev.lockstep.trace.Change;
import dev.lockstep.trace.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A recorded external step, taken again by TLC in whatever state the steps before it now leave.
 *
 * @param lines what it and its internal steps now do
 */
record Rerun(Step recorded, Move move, List<Step> lines) {

  /** Empty if the step has become disabled, or if it was a refusal and has become enabled. */
  static Optional<Rerun> of(Model model, ModelState state, Step recorded) {
    List<Instance> instances = model.matching(state, recorded.action(), recorded.arguments());
    Optional<Transition> external =
        recorded.refused()
            ? instances.stream().findFirst().flatMap(model::refuse)
            : closest(model, instances, recorded);
    return external.map(
        step -> {
          Move move = Move.settle(model, step);
          List<Step> lines = new ArrayList<>();
          move.transitions().forEach(each -> lines.add(model.describe(each, List.of())));
          return new Rerun(recorded, move, lines);
        });
  }

  /** Where an action is nondeterministic, the outcome that does most nearly what was recorded. */
  private static Optional<Transition> closest(
      Model model, List<Instance> instances, Step recorded) {
    List<Transition> outcomes = new ArrayList<>();
    instances.forEach(instance -> outcomes.addAll(model.outcomes(instance)));
    return outcomes.stream()
        .min(
            Comparator.comparingLong(
                step -> distance(model.describe(step, List.of()).changes(), recorded.changes())));
  }

  private static long distance(List<Change> some, List<Change> others) {
    return some.size() + others.size() - 2 * some.stream().filter(others::contains).count();
  }
}
