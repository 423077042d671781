package dev.lockstep.tools.tlc.internal.step;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.internal.evaluate.Assigner;
import dev.lockstep.tools.tlc.internal.evaluate.Evaluator;
import dev.lockstep.tools.tlc.internal.spec.Reads;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.OpDefNode;
import tlc2.tool.Action;
import tlc2.tool.TLCState;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;
import tlc2.util.Vect;
import tlc2.value.RandomEnumerableValues;

/** The states that the initial predicate allows. */
public final class InitialStates {
  private static final String DURING = "the initial predicate";
  private static final int MOST = 1_000_000;

  private final Evaluator evaluator;
  private final Variables variables;
  private final Assigner assigner;
  private final Invariants invariants;
  private final List<Action> sampled = new ArrayList<>();
  private final List<Action> full;
  private final boolean random;
  private @Nullable Sample known;

  public InitialStates(
      Evaluator evaluator,
      Variables variables,
      Assigner assigner,
      Invariants invariants,
      @Nullable OpDefNode fullInit) {
    this.evaluator = evaluator;
    this.variables = variables;
    this.assigner = assigner;
    this.invariants = invariants;
    Vect<Action> conjuncts = evaluator.tool().getInitStateSpec();
    for (int i = 0; i < conjuncts.size(); i++) {
      sampled.add(conjuncts.elementAt(i));
    }
    full = fullInit == null ? sampled : List.of(new Action(fullInit.getBody(), Context.Empty));
    random = sampled.stream().anyMatch(part -> Reads.of(evaluator.tool(), part.pred).isImpure());
  }

  public ModelState pick(RandomGenerator generator) {
    evaluator.levels().endSearch();
    RandomEnumerableValues.setSeed(generator.nextLong());
    List<TLCState> states = withinConstraints().states;
    return adopt(states.get(generator.nextInt(states.size())));
  }

  /** Starts a search of the whole model. */
  public List<ModelState> all() {
    List<TLCState> states = withinConstraints().whole();
    List<ModelState> all = states.stream().map(this::adopt).toList();
    evaluator.levels().startSearch(states);
    return all;
  }

  private Sample withinConstraints() {
    if (known == null || random) {
      Sample sample = enumerate(sampled, TLCState.Empty.createEmpty(), true);
      if (sample.states.isEmpty()) {
        throw problem("no state satisfies the initial predicate and the constraints");
      }
      known = sample;
    }
    return known;
  }

  public List<ModelState> matching(Map<String, Value> given) {
    evaluator.levels().endSearch();
    Sample sample;
    try {
      sample = enumerate(full, evaluator.run(DURING, tool -> variables.partial(given)), false);
    } catch (InputException notThisWay) {
      // What was left open is infinite in FullInit, or TLC will not compare a value given.
      sample = enumerate(sampled, TLCState.Empty.createEmpty(), false);
    }
    return sample.whole().stream().map(this::adopt).filter(state -> has(state, given)).toList();
  }

  private static boolean has(ModelState state, Map<String, Value> given) {
    return given.keySet().stream().allMatch(name -> state.variable(name).equals(given.get(name)));
  }

  private ModelState adopt(TLCState state) {
    return evaluator.run(DURING, tool -> variables.adopt(state, null));
  }

  private Sample enumerate(List<Action> conjuncts, TLCState start, boolean constrained) {
    evaluator.levels().focusBefore(start);
    return evaluator.run(
        DURING,
        tool -> {
          Sample sample = new Sample();
          extend(
              tool,
              conjuncts,
              start,
              state -> {
                if (!state.allAssigned()) {
                  throw problem(DURING + " gives no value to " + Stepper.unassigned(state));
                } else if (!constrained || tool.isInModel(state)) {
                  sample.offer(state);
                } else {
                  // TLC checks an initial state even if it lies outside the constraints.
                  invariants.violated(state).ifPresent(name -> sample.offer(state));
                  evaluator.levels().focusBefore(start);
                }
              });
          return sample;
        });
  }

  private void extend(
      Tool tool, List<Action> conjuncts, TLCState partial, Consumer<TLCState> sink) {
    if (conjuncts.isEmpty()) {
      sink.accept(partial);
      return;
    }
    assigner.initial(
        tool,
        conjuncts.get(0),
        partial,
        state -> {
          extend(tool, conjuncts.subList(1, conjuncts.size()), state, sink);
          return state;
        });
  }

  /** All the states, or a fixed uniform sample of them if they would not fit in memory. */
  private final class Sample {
    private final List<TLCState> states = new ArrayList<>();
    private final SplittableRandom reservoir = new SplittableRandom(0);
    private long offered;

    void offer(TLCState state) {
      if (offered++ < MOST) {
        states.add(state);
        return;
      }
      long place = reservoir.nextLong(offered);
      if (place < MOST) {
        states.set((int) place, state);
      }
    }

    List<TLCState> whole() {
      if (offered > MOST) {
        throw problem("there are " + offered + " initial states, too many to try each");
      }
      return states;
    }
  }

  private InputException problem(String text) {
    return evaluator.diagnosis().at(sampled.get(0).pred, text);
  }
}
