package dev.lockstep.tools.tlc.internal;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
final class InitialStates {
  private static final String DURING = "the initial predicate";
  private static final int MOST = 4_000_000;

  private final Evaluator evaluator;
  private final Variables variables;
  private final Assigner assigner;
  private final List<Action> sampled = new ArrayList<>();
  private final List<Action> full;
  private final boolean random;
  private @Nullable List<TLCState> known;

  InitialStates(
      Evaluator evaluator, Variables variables, Assigner assigner, @Nullable OpDefNode fullInit) {
    this.evaluator = evaluator;
    this.variables = variables;
    this.assigner = assigner;
    Vect<Action> conjuncts = evaluator.tool().getInitStateSpec();
    for (int i = 0; i < conjuncts.size(); i++) {
      sampled.add(conjuncts.elementAt(i));
    }
    full = fullInit == null ? sampled : List.of(new Action(fullInit.getBody(), Context.Empty));
    random = sampled.stream().anyMatch(part -> Reads.of(evaluator.tool(), part.pred).isImpure());
  }

  ModelState pick(RandomGenerator generator) {
    RandomEnumerableValues.setSeed(generator.nextLong());
    List<TLCState> states = withinConstraints();
    return adopt(states.get(generator.nextInt(states.size())));
  }

  List<ModelState> all() {
    return withinConstraints().stream().map(this::adopt).toList();
  }

  private List<TLCState> withinConstraints() {
    if (known == null || random) {
      List<TLCState> states = enumerate(sampled, TLCState.Empty.createEmpty());
      states.removeIf(state -> !evaluator.run("CONSTRAINT", tool -> tool.isInModel(state)));
      if (states.isEmpty()) {
        throw problem("no state satisfies the initial predicate and the constraints");
      }
      known = states;
    }
    return known;
  }

  List<ModelState> matching(Map<String, Value> given) {
    List<TLCState> states;
    try {
      states = enumerate(full, evaluator.run(DURING, tool -> variables.partial(given)));
    } catch (InputException notThisWay) {
      // What was left open is infinite in FullInit, or TLC will not compare a value given.
      states = enumerate(sampled, TLCState.Empty.createEmpty());
    }
    return states.stream()
        .map(this::adopt)
        .filter(
            s ->
                given.entrySet().stream()
                    .allMatch(e -> s.variable(e.getKey()).equals(e.getValue())))
        .toList();
  }

  private ModelState adopt(TLCState state) {
    return evaluator.run(DURING, tool -> variables.adopt(state, null));
  }

  private List<TLCState> enumerate(List<Action> conjuncts, TLCState start) {
    return evaluator.run(
        DURING,
        tool -> {
          List<TLCState> states = new ArrayList<>();
          extend(tool, conjuncts, start, state -> keep(state, states));
          return states;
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

  private void keep(TLCState state, List<TLCState> states) {
    if (!state.allAssigned()) {
      throw problem("the initial predicate gives no value to " + Stepper.unassigned(state));
    } else if (states.size() == MOST) {
      throw problem(
          "there are more than " + MOST + " initial states; sample them, say with RandomSubset");
    }
    states.add(state);
  }

  private InputException problem(String text) {
    return evaluator.diagnosis().at(sampled.get(0).pred, text);
  }
}
