package dev.lockstep.tools.tlc.internal;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.ModelState;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.SemanticNode;
import tlc2.tool.Action;
import tlc2.tool.TLCState;
import tlc2.tool.impl.Tool;
import tlc2.util.Vect;
import tlc2.value.RandomEnumerableValues;

/** The states that the initial predicate allows. */
final class InitialStates {
  private final Evaluator evaluator;
  private final Variables variables;
  private final SemanticNode predicate;
  private final boolean random;
  private @Nullable List<TLCState> known;

  InitialStates(Evaluator evaluator, Variables variables) {
    this.evaluator = evaluator;
    this.variables = variables;
    Vect<Action> conjuncts = evaluator.tool().getInitStateSpec();
    predicate = conjuncts.elementAt(0).pred;
    boolean impure = false;
    for (int i = 0; i < conjuncts.size(); i++) {
      impure |= Reads.of(evaluator.tool(), conjuncts.elementAt(i).pred).isImpure();
    }
    random = impure;
  }

  ModelState pick(RandomGenerator generator) {
    RandomEnumerableValues.setSeed(generator.nextLong());
    if (known == null || random) {
      known = evaluator.run("the initial predicate", this::enumerate);
    }
    TLCState state = known.get(generator.nextInt(known.size()));
    return evaluator.run("the initial predicate", tool -> variables.adopt(state, null));
  }

  private List<TLCState> enumerate(Tool tool) {
    List<TLCState> states = new ArrayList<>();
    tool.getInitStates(
        state -> {
          if (!state.allAssigned()) {
            throw problem("the initial predicate gives no value to " + Stepper.unassigned(state));
          }
          return tool.isInModel(state) && states.add(state);
        });
    if (states.isEmpty()) {
      throw problem("no state satisfies the initial predicate and the constraints");
    }
    return states;
  }

  private InputException problem(String text) {
    return evaluator.diagnosis().at(predicate, text);
  }
}
