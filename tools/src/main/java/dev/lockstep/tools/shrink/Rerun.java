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
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * A recorded external step, taken again by TLC in whatever state the steps before it now leave.
 *
 * @param script the recorded step, then the internal ones that were recorded after it
 * @param lines what it and its internal steps now do
 */
record Rerun(List<Step> script, Move move, List<Step> lines) {

  Step recorded() {
    return script.get(0);
  }

  /** Empty if the step has become disabled, or if it was a refusal and has become enabled. */
  static Optional<Rerun> of(Model model, ModelState state, List<Step> script) {
    Step recorded = script.get(0);
    List<Instance> instances = model.matching(state, recorded.action(), recorded.arguments());
    Optional<Transition> external =
        recorded.refused()
            ? instances.stream().findFirst().flatMap(model::refuse)
            : closest(
                model,
                instances.stream().flatMap(it -> model.outcomes(it).stream()).toList(),
                recorded);
    return external.map(
        step -> {
          Move move = settle(model, step, script.subList(1, script.size()).iterator());
          List<Step> lines = new ArrayList<>();
          move.transitions().forEach(each -> lines.add(model.describe(each, List.of())));
          return new Rerun(script, move, lines);
        });
  }

  private static Move settle(Model model, Transition external, Iterator<Step> recorded) {
    ToIntFunction<List<Transition>> choice =
        ways -> {
          Step next = recorded.hasNext() ? recorded.next() : null;
          return next == null || ways.size() == 1
              ? 0
              : ways.indexOf(closest(model, ways, next).orElseThrow());
        };
    return new Move(external, model.settle(external, false, choice));
  }

  /** Where an action is nondeterministic, the outcome that does most nearly what was recorded. */
  private static Optional<Transition> closest(
      Model model, List<Transition> outcomes, Step recorded) {
    return outcomes.stream()
        .min(
            Comparator.comparingLong(
                step -> distance(model.describe(step, List.of()).changes(), recorded.changes())));
  }

  private static long distance(List<Change> some, List<Change> others) {
    return some.size() + others.size() - 2 * some.stream().filter(others::contains).count();
  }
}
