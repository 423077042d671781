package dev.lockstep.tools.tlc.internal.model;

import dev.lockstep.tools.tlc.Instance;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.Signature;
import dev.lockstep.tools.tlc.internal.evaluate.Binder;
import dev.lockstep.tools.tlc.internal.step.Definitions;
import dev.lockstep.tools.tlc.internal.step.Route;
import dev.lockstep.tools.tlc.internal.step.Routes;
import dev.lockstep.tools.tlc.internal.step.Stepper;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tla2sany.semantic.OpDefNode;

/** The definitions that a recorded step may name, and the instances that fit such a step. */
final class RecordedNames {
  private final Stepper stepper;
  private final Routes next;
  private final Routes fullNext;
  private final List<Signature> actions;

  /** {@code attempts} may hold actions that the relations lack, as {@code InternalOf} may. */
  RecordedNames(Stepper stepper, Definitions definitions, Routes next, List<Route> attempts) {
    this.stepper = stepper;
    this.next = next;
    OpDefNode full = definitions.operator("FullNext");
    fullNext = full == null ? next : next.beside(full);
    List<Route> routes = new ArrayList<>(next.all());
    routes.addAll(fullNext.all());
    OpDefNode internalOf = definitions.operator("InternalOf");
    if (internalOf != null) {
      routes.addAll(next.beside(internalOf).all());
    }
    routes.addAll(attempts);
    actions = routes.stream().map(Route::signature).distinct().toList();
  }

  /** The parameter names of each action, in the spec's order. */
  Map<String, List<String>> parameters() {
    Map<String, List<String>> parameters = new LinkedHashMap<>();
    actions.forEach(action -> parameters.putIfAbsent(action.name(), action.parameters()));
    return Collections.unmodifiableMap(parameters);
  }

  List<Signature> signatures(String name) {
    return Stream.of(
            actions.stream().filter(action -> action.name().equals(name)),
            next.named(name),
            fullNext.named(name))
        .flatMap(each -> each)
        .distinct()
        .sorted(Comparator.comparing(signature -> !signature.name().equals(name)))
        .toList();
  }

  List<String> actionsUnder(Signature definition) {
    Stream<String> own = actions.contains(definition) ? Stream.of(definition.name()) : Stream.of();
    Stream<Route> below =
        Stream.concat(next.through(definition).stream(), fullNext.through(definition).stream());
    return Stream.concat(own, below.map(Route::action)).distinct().toList();
  }

  List<Instance> matching(ModelState state, String action, Map<String, Value> arguments) {
    List<Instance> found = new ArrayList<>();
    for (Signature signature : actions) {
      if (signature.name().equals(action)) {
        found.addAll(matching(state, signature, arguments));
      }
    }
    found.removeIf(instance -> !instance.action().equals(action));
    return found;
  }

  List<Instance> matching(ModelState state, Signature definition, Map<String, Value> arguments) {
    if (fullNext != next && !fullNext.through(definition).isEmpty()) {
      try {
        return stepper.matching(fullNext.through(definition), definition, state, arguments);
      } catch (Binder.Unbounded leftOpen) {
        // NEXT's menus stand in below.
      }
    }
    try {
      return stepper.matching(next.through(definition), definition, state, arguments);
    } catch (Binder.Unbounded e) {
      throw stepper
          .evaluator()
          .diagnosis()
          .at(e.bound(), definition.name() + " needs a value from this infinite set");
    }
  }
}
