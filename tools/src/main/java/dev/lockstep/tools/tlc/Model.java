package dev.lockstep.tools.tlc;

import dev.lockstep.io.InputException;
import dev.lockstep.trace.Step;
import dev.lockstep.value.TlaBool;
import dev.lockstep.value.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A spec and its configuration, loaded into TLC's evaluator. Use a model from one thread at a time,
 * and load another for a second thread. An error in the spec is an {@link InputException}.
 *
 * <p>Walking is cheap: nothing is checked, converted or recorded until it is asked for.
 */
public interface Model extends AutoCloseable {
  static Model load(ModelSource source) {
    return ModelLoader.load(source);
  }

  ModelInfo info();

  /** Picks an initial state, and reseeds TLC's own random operators from the same generator. */
  ModelState initial(RandomGenerator random);

  /** Every initial state within the constraints, and those outside that violate something. */
  List<ModelState> initialStates();

  /** The states of {@code FullInit} (or INIT) in which these variables have these values. */
  List<ModelState> initialStates(Map<String, Value> given);

  /** The instances of an action of NEXT, enabled or not, in the spec's order. None is fired. */
  List<Instance> instances(ModelState state, String action);

  /** The instances of {@code Attempts}, enabled or not; none if it is not defined. */
  List<Instance> attempts(ModelState state);

  /**
   * The instances of an action of {@code FullNext} (or NEXT) that agree with these arguments, which
   * may leave some out. They are not subject to the configuration's constraints. If what is left
   * out ranges over an infinite set in {@code FullNext}, NEXT supplies it.
   */
  List<Instance> matching(ModelState state, String action, Map<String, Value> arguments);

  /** The same for any definition that a step may name, by that definition's own arguments. */
  List<Instance> matching(ModelState state, Signature definition, Map<String, Value> arguments);

  /** The arguments of a definition that an instance was reached through. */
  Map<String, Value> arguments(Instance instance, Signature definition);

  /**
   * Every way to take an instance within the constraints; none if it is disabled. TLC also checks
   * the steps that leave the constraints, so those of them that violate something are included.
   */
  List<Transition> outcomes(Instance instance);

  /** One of the {@link #outcomes}. The generator is used only if there are several. */
  default Optional<Transition> fire(Instance instance, RandomGenerator random) {
    List<Transition> outcomes = outcomes(instance);
    return outcomes.isEmpty()
        ? Optional.empty()
        : Optional.of(outcomes.get(outcomes.size() == 1 ? 0 : random.nextInt(outcomes.size())));
  }

  /** The refusal of an instance, if the spec disables its action with these arguments. */
  Optional<Transition> refuse(Instance instance);

  /**
   * The internal steps that follow an external one, until none is enabled.
   *
   * @param shuffle picks among the enabled steps; if null, the first in the spec's order is taken
   */
  default List<Transition> settle(Transition external, @Nullable RandomGenerator shuffle) {
    return settle(
        external, shuffle != null, steps -> shuffle == null ? 0 : shuffle.nextInt(steps.size()));
  }

  /** The same, where {@code choice} gives an index into the {@link #internalSteps} each time. */
  List<Transition> settle(
      Transition external, boolean anyOrder, ToIntFunction<List<Transition>> choice);

  /**
   * The internal steps that may come next in a state that an external step has led to.
   *
   * @param anyOrder if not, only the outcomes of the first enabled instance in the spec's order
   */
  List<Transition> internalSteps(ModelState state, Transition external, boolean anyOrder);

  /** Whether NEXT allows no step at all, within the constraints or outside them. */
  boolean isDeadlocked(ModelState state);

  /**
   * The instances of internal actions, enabled or not.
   *
   * @param cause an external step, to list only those that {@link #settle} would try after it
   */
  List<Instance> internal(ModelState state, @Nullable Transition cause);

  /** The conjunct that stops an instance from giving some variables these values, if one does. */
  Optional<Obstacle> explain(Instance instance, Map<String, Value> next);

  /** The definitions that a recorded step may mean by a name, the most exactly named first. */
  List<Signature> signatures(String name);

  /** The actions that are reached through a definition, such as all of them for {@code Next}. */
  List<String> actionsUnder(Signature definition);

  /** Whether the root module has a definition or constant of this name. */
  boolean defines(String name);

  /** The value of a definition in a state. */
  Value evaluate(String definition, ModelState state, Value... arguments);

  /** The value of a definition before an instance, given as many of its arguments as it takes. */
  Value evaluate(String definition, Instance instance);

  /** The same on a step, so that the definition may hold primes. */
  Value evaluate(String definition, Transition step);

  /** Whether {@code Goal} is defined and holds. */
  default boolean atGoal(ModelState state) {
    Value goal = info().hasGoal() ? evaluate("Goal", state) : Value.of(false);
    if (!(goal instanceof TlaBool)) {
      throw new InputException(
          info().spec() + ": Goal is " + goal.kind() + ", not a predicate; --depth ignores it");
    }
    return goal.asBoolean();
  }

  /** Which of the wanted situations, by their kebab-case names, this step is in. */
  List<String> situations(Transition step, Predicate<String> wanted);

  /** The first invariant that an initial state violates. */
  Optional<String> violated(ModelState initial);

  /** The first invariant or action property that a step violates, given that all held before. */
  Optional<String> violated(Transition step);

  /** The trace line for a step: its arguments, changes and notes, and the situations given. */
  Step describe(Transition step, List<String> situations);

  @Override
  void close();
}
