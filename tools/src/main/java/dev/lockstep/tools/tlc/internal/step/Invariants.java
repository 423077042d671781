package dev.lockstep.tools.tlc.internal.step;

import dev.lockstep.tools.tlc.internal.cache.Cache;
import dev.lockstep.tools.tlc.internal.evaluate.Evaluator;
import dev.lockstep.tools.tlc.internal.spec.Reads;
import dev.lockstep.tools.tlc.internal.spec.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tlc2.tool.Action;
import tlc2.tool.TLCState;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;

/**
 * The configuration's invariants and the safety part of its properties. Each is cut into its
 * conjuncts, and a conjunct is evaluated again only when a variable that it reads has changed.
 */
public final class Invariants {
  private final Evaluator evaluator;
  private final Variables variables;
  private final List<Check> onStates;
  private final List<Check> onInitialStates;
  private final List<Check> onSteps;
  private final List<String> unchecked;

  /** One conjunct; {@code always} if its reads do not tell when it can change. */
  private record Check(
      String name, SemanticNode predicate, Context context, int[] reads, boolean always) {}

  public Invariants(Evaluator evaluator, Variables variables) {
    this.evaluator = evaluator;
    this.variables = variables;
    Tool tool = evaluator.tool();
    SafetyParts nested =
        new SafetyParts(evaluator, tool.getImpliedTemporals(), tool.getImpliedTemporalNames());
    onStates = checks(tool.getInvariants(), tool.getInvNames(), nested.onStates());
    onInitialStates =
        checks(tool.getImpliedInits(), tool.getImpliedInitNames(), nested.onInitialStates());
    onSteps = checks(tool.getImpliedActions(), tool.getImpliedActNames(), nested.onSteps());
    unchecked = nested.rest();
  }

  /** The parts of properties that are not checked here, in words. */
  public List<String> unchecked() {
    return unchecked;
  }

  private List<Check> checks(Action[] predicates, String[] names, List<SafetyParts.Part> more) {
    List<Check> checks = new ArrayList<>();
    for (int i = 0; i < predicates.length; i++) {
      split(names[i], predicates[i].pred, predicates[i].con, checks);
    }
    more.forEach(part -> split(part.name(), part.formula(), part.context(), checks));
    return checks;
  }

  private void split(String name, SemanticNode predicate, Context context, List<Check> checks) {
    Tool tool = evaluator.tool();
    if (Syntax.isConjunction(predicate)) {
      for (ExprOrOpArgNode conjunct : ((OpApplNode) predicate).getArgs()) {
        split(name, conjunct, context, checks);
      }
    } else if (predicate instanceof OpApplNode applied
        && Syntax.opcode(applied) == 0
        && applied.getArgs().length == 0
        && tool.lookup(applied.getOperator(), context, false) instanceof OpDefNode definition
        && !definition.getInRecursive()) {
      split(name, definition.getBody(), context, checks);
    } else {
      Reads reads = Reads.of(tool, predicate);
      boolean always =
          !evaluator.uses(Cache.INVARIANTS) || reads.isImpure() || context != Context.Empty;
      checks.add(new Check(name, predicate, context, variables.among(reads), always));
    }
  }

  public Optional<String> violated(TLCState initial) {
    for (List<Check> checks : List.of(onStates, onInitialStates)) {
      for (Check check : checks) {
        if (!holds(check, initial, TLCState.Empty)) {
          return Optional.of(check.name());
        }
      }
    }
    return Optional.empty();
  }

  public Optional<String> violated(TLCState before, TlcState reached) {
    TLCState after = TlcState.raw(reached);
    for (Check check : reached.isSafe() ? List.<Check>of() : onStates) {
      if (isDue(check, before, after) && !holds(check, after, TLCState.Empty)) {
        return Optional.of(check.name());
      }
    }
    reached.markSafe();
    // These have the form [A]_v, which a step that changes nothing they read satisfies.
    for (Check check : onSteps) {
      if (isDue(check, before, after) && !holds(check, before, after)) {
        return Optional.of(check.name());
      }
    }
    return Optional.empty();
  }

  private boolean isDue(Check check, TLCState before, TLCState after) {
    return check.always() || variables.mayDiffer(check.reads(), before, after);
  }

  private boolean holds(Check check, TLCState state, TLCState next) {
    return evaluator.holds(check.name(), check.predicate(), check.context(), state, next);
  }
}
