package dev.lockstep.tools.tlc.internal.step;

import dev.lockstep.tools.tlc.internal.evaluate.Evaluator;
import dev.lockstep.tools.tlc.internal.spec.Syntax;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.LabelNode;
import tla2sany.semantic.LetInNode;
import tla2sany.semantic.LevelNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.Subst;
import tla2sany.semantic.SubstInNode;
import tla2sany.semantic.SymbolNode;
import tlc2.tool.Action;
import tlc2.tool.EvalControl;
import tlc2.tool.EvalException;
import tlc2.tool.IContextEnumerator;
import tlc2.tool.TLCState;
import tlc2.tool.ToolGlobals;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;
import tlc2.value.impl.LazyValue;
import util.Assert.TLCRuntimeException;

/**
 * What the temporal properties demand of single states and steps. TLC finds this itself only at the
 * top of a property; under a quantifier, an argument or a LET it leaves it to its liveness checker.
 */
public final class SafetyParts {
  private static final int CONSTANT = 0;
  private static final int STATE = 1;
  private static final int TEMPORAL = 3;

  /** A formula without temporal operators, from the property of this name. */
  record Part(String name, SemanticNode formula, Context context) {}

  private final Evaluator evaluator;
  private final Tool tool;
  private final List<Part> onInitialStates = new ArrayList<>();
  private final List<Part> onStates = new ArrayList<>();
  private final List<Part> onSteps = new ArrayList<>();
  private final Set<String> rest = new LinkedHashSet<>();

  SafetyParts(Evaluator evaluator, Action[] properties, String[] names) {
    this.evaluator = evaluator;
    this.tool = evaluator.tool();
    for (int i = 0; i < properties.length; i++) {
      split(names[i], properties[i].pred, properties[i].con, false);
    }
  }

  /** Whether a temporal formula demands anything of single states or steps. */
  public static boolean areIn(Evaluator evaluator, Action formula) {
    SafetyParts parts =
        new SafetyParts(evaluator, new Action[] {formula}, new String[] {"the SPECIFICATION"});
    return !parts.onInitialStates.isEmpty()
        || !parts.onStates.isEmpty()
        || !parts.onSteps.isEmpty();
  }

  List<Part> onInitialStates() {
    return onInitialStates;
  }

  List<Part> onStates() {
    return onStates;
  }

  List<Part> onSteps() {
    return onSteps;
  }

  /** The parts that speak of more than one step, in words. */
  List<String> rest() {
    return List.copyOf(rest);
  }

  /** {@code always} is whether the formula stands under a {@code []}. */
  private void split(String name, SemanticNode formula, Context context, boolean always) {
    if (level(formula, context) <= STATE) {
      (always ? onStates : onInitialStates).add(new Part(name, formula, context));
    } else if (formula instanceof LabelNode label) {
      split(name, label.getBody(), context, always);
    } else if (formula instanceof LetInNode let) {
      split(name, let.getBody(), context, always);
    } else if (formula instanceof SubstInNode with) {
      Context inner = context;
      for (Subst substitution : with.getSubsts()) {
        inner =
            inner.cons(substitution.getOp(), tool.getVal(substitution.getExpr(), context, false));
      }
      split(name, with.getBody(), inner, always);
    } else if (!(formula instanceof OpApplNode applied && splits(name, applied, context, always))) {
      rest.add("PROPERTY " + evaluator.diagnosis().cite(name, formula));
    }
  }

  private boolean splits(String name, OpApplNode formula, Context context, boolean always) {
    ExprOrOpArgNode[] args = formula.getArgs();
    int opcode = Syntax.opcode(formula);
    if (opcode == 0) {
      return splitsMeaning(name, formula, context, always);
    } else if (Syntax.isConjunction(formula) || opcode == ToolGlobals.OPCODE_nop) {
      Arrays.stream(args).forEach(conjunct -> split(name, conjunct, context, always));
    } else if (opcode == ToolGlobals.OPCODE_box) {
      split(name, args[0], context, true);
    } else if (opcode == ToolGlobals.OPCODE_sa && always) {
      onSteps.add(new Part(name, formula, context));
    } else if (opcode == ToolGlobals.OPCODE_bf) {
      return splitsEach(name, formula, context, always);
    } else if ((opcode == ToolGlobals.OPCODE_implies || opcode == ToolGlobals.OPCODE_ite)
        && level(args[0], context) == CONSTANT) {
      int branch = evaluator.holds(name, args[0], context, TLCState.Empty, TLCState.Empty) ? 1 : 2;
      if (branch < args.length) {
        split(name, args[branch], context, always);
      }
    } else {
      return false;
    }
    return true;
  }

  private boolean splitsMeaning(String name, OpApplNode use, Context context, boolean always) {
    Object meaning = tool.lookup(use.getOperator(), context, false);
    if (meaning instanceof LazyValue argument) {
      split(name, argument.expr, argument.con, always);
      return true;
    } else if (meaning instanceof OpDefNode definition
        && definition.getBody() != null
        && !definition.getInRecursive()) {
      Context inner = context;
      for (int i = 0; i < use.getArgs().length; i++) {
        inner =
            inner.cons(definition.getParams()[i], tool.getVal(use.getArgs()[i], context, false));
      }
      split(name, definition.getBody(), inner, always);
      return true;
    }
    return false;
  }

  private boolean splitsEach(String name, OpApplNode forAll, Context context, boolean always) {
    if (Arrays.stream(forAll.getBdedQuantBounds()).anyMatch(s -> level(s, context) > CONSTANT)) {
      return false;
    }
    List<Context> each = new ArrayList<>();
    try {
      IContextEnumerator choices =
          tool.contexts(forAll, context, TLCState.Empty, TLCState.Empty, EvalControl.Clear);
      for (Context choice = choices.nextElement(); choice != null; choice = choices.nextElement()) {
        each.add(choice);
      }
    } catch (TLCRuntimeException | EvalException infinite) {
      return false;
    }
    each.forEach(choice -> split(name, forAll.getArgs()[0], choice, always));
    return true;
  }

  /** SANY's level takes each parameter for a constant, so the arguments' levels count too. */
  private int level(SemanticNode formula, Context context) {
    LevelNode node = (LevelNode) formula;
    if (node.levelChecked == 0) {
      // TLC made this node, to wrap a temporal formula in the substitutions of its INSTANCE.
      return TEMPORAL;
    }
    int level = node.getLevel();
    for (SymbolNode param : node.getLevelParams()) {
      Object meaning = level == TEMPORAL ? null : tool.lookup(param, context, false);
      if (meaning instanceof LazyValue argument) {
        level = Math.max(level, level(argument.expr, argument.con));
      } else if (meaning instanceof OpDefNode definition) {
        level = Math.max(level, definition.getLevel());
      }
    }
    return level;
  }
}
