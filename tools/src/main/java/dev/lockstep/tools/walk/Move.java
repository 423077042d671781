package dev.lockstep.tools.walk;

import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.Transition;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** One step as users count them: an external transition and the internal ones that follow it. */
public record Move(Transition external, List<Transition> internal) {
  /** Runs the internal actions to completion, in the spec's order, each by its first outcome. */
  public static Move settle(Model model, Transition external) {
    return new Move(external, model.settle(external, null));
  }

  /** The same, by any outcome of each. The generator is used only where there are several. */
  public static Move settle(Model model, Transition external, RandomGenerator random) {
    return new Move(
        external,
        model.settle(external, false, ways -> ways.size() == 1 ? 0 : random.nextInt(ways.size())));
  }

  /** The settled state. */
  public ModelState after() {
    return (internal.isEmpty() ? external : internal.get(internal.size() - 1)).after();
  }

  /** The external transition, then the internal ones. */
  public List<Transition> transitions() {
    List<Transition> all = new ArrayList<>(internal.size() + 1);
    all.add(external);
    all.addAll(internal);
    return all;
  }
}
