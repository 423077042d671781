package dev.lockstep.tools.tlc.internal.explain;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.Obstacle;
import dev.lockstep.tools.tlc.internal.evaluate.Assigner;
import dev.lockstep.tools.tlc.internal.evaluate.Binder;
import dev.lockstep.tools.tlc.internal.evaluate.Evaluator;
import dev.lockstep.tools.tlc.internal.evaluate.Hop;
import dev.lockstep.tools.tlc.internal.spec.Conversions;
import dev.lockstep.tools.tlc.internal.spec.Diagnosis;
import dev.lockstep.tools.tlc.internal.spec.Syntax;
import dev.lockstep.value.TlaText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.LabelNode;
import tla2sany.semantic.LetInNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.SubstInNode;
import tlc2.tool.EvalControl;
import tlc2.tool.EvalException;
import tlc2.tool.IContextEnumerator;
import tlc2.tool.TLCState;
import tlc2.tool.ToolGlobals;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;
import tlc2.value.impl.BoolValue;
import tlc2.value.impl.Value;
import util.Assert.TLCRuntimeException;

/** Finds the conjunct at which an action fails, by giving TLC one conjunct at a time. */
public final class Explainer {
  private static final int DEEPEST = 200;
  private static final int WIDTH = 120;

  private final Tool tool;
  private final Diagnosis diagnosis;
  private final Assigner assigner;
  private final TLCState before;

  /** A formula that is false, with what is bound and assigned when TLC comes to it. */
  private record Failing(SemanticNode formula, Context context, TLCState after) {}

  public Explainer(Evaluator evaluator, Assigner assigner, TLCState before) {
    this.tool = evaluator.tool();
    this.diagnosis = evaluator.diagnosis();
    this.assigner = assigner;
    this.before = before;
  }

  public Optional<Obstacle> explain(SemanticNode action, Context context, TLCState after) {
    Failing failing = new Failing(action, context, after);
    if (!extensions(action, context, after).isEmpty()) {
      return Optional.empty();
    }
    SemanticNode conjunct = action;
    for (int depth = 0; depth < DEEPEST; depth++) {
      Failing inner = narrow(failing);
      if (inner == null) {
        break;
      } else if (Syntax.isConjunction(failing.formula())) {
        conjunct = inner.formula();
      }
      failing = inner;
    }
    List<String> because = new ArrayList<>();
    if (!failing.formula().equals(conjunct)) {
      because.add(quote(failing.formula()) + " is FALSE");
    }
    because.addAll(operands(failing));
    return Optional.of(new Obstacle(quote(conjunct), diagnosis.place(conjunct), because));
  }

  /** The part of a false formula that is to blame, or null if it is the whole. */
  private @Nullable Failing narrow(Failing failing) {
    Context context = failing.context();
    if (failing.formula() instanceof LabelNode label) {
      return new Failing(label.getBody(), context, failing.after());
    } else if (failing.formula() instanceof LetInNode let) {
      return enter(let.getBody(), new Hop.Let(let), failing);
    } else if (failing.formula() instanceof SubstInNode with) {
      return enter(with.getBody(), new Hop.With(List.of(with.getSubsts())), failing);
    }
    return failing.formula() instanceof OpApplNode applied ? narrow(applied, failing) : null;
  }

  private @Nullable Failing narrow(OpApplNode applied, Failing failing) {
    ExprOrOpArgNode[] args = applied.getArgs();
    int opcode = Syntax.opcode(applied);
    if (Syntax.isConjunction(applied)) {
      return firstFalse(args, failing);
    } else if (opcode == ToolGlobals.OPCODE_be || opcode == ToolGlobals.OPCODE_bf) {
      return culprit(applied, failing);
    } else if (opcode == ToolGlobals.OPCODE_ite) {
      boolean then = value(args[0], failing) instanceof BoolValue guard && guard.val;
      return new Failing(args[then ? 1 : 2], failing.context(), failing.after());
    } else if (opcode == 0
        && tool.lookup(applied.getOperator(), failing.context(), false) instanceof OpDefNode called
        && called.getBody() != null) {
      return enter(called.getBody(), new Hop.Call(called, List.of(args)), failing);
    }
    return null;
  }

  private Failing enter(SemanticNode body, Hop hop, Failing outer) {
    return new Failing(body, Binder.enter(tool, hop, outer.context()), outer.after());
  }

  private @Nullable Failing firstFalse(ExprOrOpArgNode[] conjuncts, Failing failing) {
    List<TLCState> partial = List.of(failing.after());
    for (ExprOrOpArgNode conjunct : conjuncts) {
      List<TLCState> extended = new ArrayList<>();
      partial.forEach(after -> extended.addAll(extensions(conjunct, failing.context(), after)));
      if (extended.isEmpty()) {
        return new Failing(conjunct, failing.context(), partial.get(0));
      }
      partial = extended;
    }
    return null;
  }

  /** For {@code \A} a counterexample; for {@code \E} the candidate, if there is just one. */
  private @Nullable Failing culprit(OpApplNode quantifier, Failing failing) {
    SemanticNode body = quantifier.getArgs()[0];
    IContextEnumerator choices =
        tool.contexts(quantifier, failing.context(), before, failing.after(), EvalControl.Clear);
    Context choice = choices.nextElement();
    if (Syntax.opcode(quantifier) == ToolGlobals.OPCODE_be) {
      choice = choices.nextElement() == null ? choice : null;
    }
    while (choice != null && !extensions(body, choice, failing.after()).isEmpty()) {
      choice = choices.nextElement();
    }
    return choice == null ? null : new Failing(body, choice, failing.after());
  }

  /** None also if TLC refuses to compare a recorded value with one of another kind. */
  private List<TLCState> extensions(SemanticNode formula, Context context, TLCState after) {
    try {
      return assigner.next(tool, formula, context, before, after);
    } catch (TLCRuntimeException | EvalException incomparable) {
      return List.of();
    }
  }

  private List<String> operands(Failing failing) {
    List<String> values = new ArrayList<>();
    if (failing.formula() instanceof OpApplNode applied
        && applied.getArgs().length == 2
        && !Syntax.isDisjunction(applied)) {
      for (ExprOrOpArgNode operand : applied.getArgs()) {
        String shown =
            operand.getLevel() < 2 && operand instanceof OpApplNode ? show(operand, failing) : null;
        if (shown != null && !shown.equals(quote(operand))) {
          values.add(quote(operand) + " is " + shown);
        }
      }
    }
    return values;
  }

  private @Nullable String show(SemanticNode operand, Failing failing) {
    try {
      return TlaText.brief(Conversions.fromTlc(value(operand, failing)), WIDTH);
    } catch (TLCRuntimeException | EvalException | InputException infinite) {
      return null;
    }
  }

  private Value value(SemanticNode expression, Failing failing) {
    return (Value)
        tool.eval(expression, failing.context(), before, failing.after(), EvalControl.Clear);
  }

  private String quote(SemanticNode node) {
    return diagnosis.modules().quote(node);
  }
}
