package dev.lockstep.tools.tlc.internal.step;

import dev.lockstep.tools.tlc.Instance;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.Transition;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.OpDefNode;
import tlc2.util.Context;

/** Runs internal actions to completion. */
public final class Settler {
  private static final int MOST_STEPS = 100_000;

  private final Stepper stepper;
  private final List<Route> everywhere;
  private final @Nullable OpDefNode internalOf;
  private final List<Route> local;

  public Settler(
      Stepper stepper, Routes next, @Nullable OpDefNode internalOf, Set<String> internal) {
    this.stepper = stepper;
    this.internalOf = internalOf;
    if (internalOf != null && internalOf.getArity() != 1) {
      throw stepper.evaluator().diagnosis().at(internalOf, "InternalOf must take one argument");
    }
    everywhere = only(internal, next);
    local = internalOf == null ? everywhere : only(internal, next.beside(internalOf));
  }

  private static List<Route> only(Set<String> actions, Routes routes) {
    return routes.all().stream().filter(route -> actions.contains(route.action())).toList();
  }

  /** Binds the parameter of {@code InternalOf}, if that applies after this step. */
  private Context start(@Nullable Transition external) {
    return internalOf != null
            && external != null
            && external.instance() instanceof TlcInstance cause
            && !cause.route().params().isEmpty()
        ? Context.Empty.cons(internalOf.getParams()[0], cause.binding(0))
        : Context.Empty;
  }

  public List<Instance> instances(ModelState state, @Nullable Transition cause) {
    Context start = start(cause);
    return stepper.instances(start == Context.Empty ? everywhere : local, state, start, false);
  }

  public List<Transition> settle(
      Transition external, boolean anyOrder, ToIntFunction<List<Transition>> choice) {
    if (external.refused() || (local.isEmpty() && everywhere.isEmpty())) {
      return List.of();
    }
    List<Transition> steps = new ArrayList<>(2);
    ModelState state = external.after();
    while (true) {
      List<Transition> enabled = enabled(state, external, anyOrder);
      if (enabled.isEmpty()) {
        return steps;
      }
      Transition step = enabled.get(choice.applyAsInt(enabled));
      steps.add(step);
      state = step.after();
      if (steps.size() > MOST_STEPS) {
        String problem =
            "internal actions never come to rest: %s is still enabled after %d of them"
                .formatted(step.action(), MOST_STEPS);
        Route route = ((TlcInstance) step.instance()).route();
        throw stepper.evaluator().diagnosis().at(route.body().pred, problem);
      }
    }
  }

  public List<Transition> enabled(ModelState state, Transition external, boolean anyOrder) {
    Context start = start(external);
    boolean bounded = ((TlcInstance) external.instance()).isConstrained();
    List<Transition> enabled = new ArrayList<>(1);
    for (Route route : start == Context.Empty ? everywhere : local) {
      for (Instance instance : stepper.instances(List.of(route), state, start, bounded)) {
        enabled.addAll(stepper.outcomes((TlcInstance) instance));
        if (!anyOrder && !enabled.isEmpty()) {
          return enabled;
        }
      }
    }
    return enabled;
  }
}
