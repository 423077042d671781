package dev.lockstep.tools.check;

import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.Transition;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/** Searches a finite model depth first, which reaches the end of a run long before TLC would. */
final class Explorer {
  private static final int DRAWS_OF_INITIAL_STATE = 50;

  private final Model model;
  private final Predicate<Transition> enough;
  private final Set<Long> seen = new HashSet<>();

  private Explorer(Model model, Predicate<Transition> enough) {
    this.model = model;
    this.enough = enough;
  }

  /** Shows steps to the predicate until it has had enough, or there are no more. */
  static void explore(Model model, Predicate<Transition> enough) {
    Explorer explorer = new Explorer(model, enough);
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < DRAWS_OF_INITIAL_STATE; i++) {
      if (explorer.from(model.initial(random))) {
        return;
      }
    }
  }

  private boolean from(ModelState state) {
    return seen.add(state.fingerprint())
        && model.info().externalActions().stream()
            .flatMap(action -> model.instances(state, action).stream())
            .flatMap(instance -> model.outcomes(instance).stream())
            .toList()
            .stream()
            .anyMatch(step -> enough.test(step) || from(step.after()));
  }
}
