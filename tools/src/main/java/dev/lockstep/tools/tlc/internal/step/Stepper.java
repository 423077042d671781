package dev.lockstep.tools.tlc.internal.step;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.Instance;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.Signature;
import dev.lockstep.tools.tlc.Transition;
import dev.lockstep.tools.tlc.internal.evaluate.Binder;
import dev.lockstep.tools.tlc.internal.evaluate.Evaluator;
import dev.lockstep.tools.tlc.internal.spec.Conversions;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.SymbolNode;
import tlc2.tool.StateVec;
import tlc2.tool.TLCState;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;
import util.Assert.TLCRuntimeException;

/** Lists the instances of actions, and asks TLC what follows from one. */
public record Stepper(
    Evaluator evaluator, Variables variables, Invariants invariants, KnownStates known) {

  /** The instances of an action of NEXT. */
  public List<Instance> instances(Routes next, String action, TlcState state) {
    Map<String, List<Instance>> kept = state.instances();
    List<Instance> found = kept == null ? null : kept.get(action);
    if (found == null) {
      found = instances(next.to(action), state, Context.Empty, true);
      if (kept != null && known.afford(found.size())) {
        found.forEach(instance -> ((TlcInstance) instance).keep());
        kept.put(action, found);
      }
    }
    return found;
  }

  public List<Instance> instances(
      List<Route> routes, ModelState state, Context start, boolean bounded) {
    List<Instance> found = new ArrayList<>();
    for (Route route : routes) {
      collect(route, state, start, null, bounded, found);
    }
    return Collections.unmodifiableList(found);
  }

  /** The instances along some routes in which a definition on them has these arguments. */
  public List<Instance> matching(
      List<Route> routes, Signature definition, ModelState state, Map<String, Value> arguments) {
    List<Instance> found = new ArrayList<>();
    for (Route route : routes) {
      Map<SymbolNode, tlc2.value.impl.Value> given = new HashMap<>();
      try {
        for (FormalParamNode param : Objects.requireNonNull(route.seenFrom(definition)).params()) {
          Value value = arguments.get(param.getName().toString());
          if (value != null) {
            given.put(param, Conversions.toTlc(value));
          }
        }
      } catch (InputException | TLCRuntimeException beyondTlc) {
        // No instance has an argument that TLC cannot even hold.
        continue;
      }
      collect(route, state, Context.Empty, Pins.along(route.hops(), given), false, found);
    }
    if (!arguments.isEmpty()) {
      found.removeIf(
          each ->
              !arguments((TlcInstance) each, definition)
                  .entrySet()
                  .containsAll(arguments.entrySet()));
    }
    return found;
  }

  /** An instance's context still binds the parameters of every definition on its route. */
  public Map<String, Value> arguments(TlcInstance instance, Signature definition) {
    Route seen = Objects.requireNonNull(instance.route().seenFrom(definition));
    return seen.signature().equals(instance.route().signature())
        ? instance.arguments()
        : new TlcInstance(evaluator, seen, instance.context(), instance.state(), false).arguments();
  }

  private void collect(
      Route route,
      ModelState state,
      Context start,
      @Nullable Map<SymbolNode, tlc2.value.impl.Value> pinned,
      boolean bounded,
      List<Instance> found) {
    evaluator.run(
        route.action(),
        tool -> {
          Predicate<Context> sink =
              context -> found.add(new TlcInstance(evaluator, route, context, state, bounded));
          evaluator.levels().focus(TlcState.raw(state));
          Binder binder = new Binder(tool, TlcState.raw(state), pinned, sink);
          binder.follow(route.hops(), 0, start);
          return found;
        });
  }

  public List<Transition> outcomes(TlcInstance instance) {
    Answers answers = instance.answers();
    if (answers != null) {
      return answers.outcomes();
    }
    List<Transition> outcomes = evaluator.run(instance.action(), tool -> outcomes(tool, instance));
    instance.offer(outcomes);
    return outcomes;
  }

  private List<Transition> outcomes(Tool tool, TlcInstance instance) {
    TLCState before = TlcState.raw(instance.state());
    evaluator.levels().focus(before);
    StateVec successors = tool.getNextStates(instance.route().body(), instance.context(), before);
    if (successors.size() == 0) {
      return List.of();
    }
    List<Transition> outcomes = new ArrayList<>(successors.size());
    for (int i = 0; i < successors.size(); i++) {
      TLCState after = successors.elementAt(i);
      if (!after.allAssigned()) {
        String problem = instance.action() + " gives no next value to " + unassigned(after);
        throw evaluator.diagnosis().at(instance.route().body().pred, problem);
      }
      evaluator.levels().descend(before, after);
      if (!instance.isConstrained() || (tool.isInModel(after) && tool.isInActions(before, after))) {
        evaluator.levels().admit(after);
        outcomes.add(
            new Transition(instance, known.canonical(variables.adopt(after, before)), false));
      } else {
        TlcState outside = variables.adopt(after, before);
        if (invariants.violated(before, outside).isPresent()) {
          outcomes.add(new Transition(instance, outside, false));
        }
      }
    }
    return Collections.unmodifiableList(outcomes);
  }

  static String unassigned(TLCState state) {
    return state.getUnassigned().stream()
        .map(variable -> variable.getName().toString())
        .collect(Collectors.joining(", "));
  }
}
