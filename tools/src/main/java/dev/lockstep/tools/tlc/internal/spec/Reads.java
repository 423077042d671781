package dev.lockstep.tools.tlc.internal.spec;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.APSubstInNode;
import tla2sany.semantic.AtNode;
import tla2sany.semantic.DecimalNode;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.LabelNode;
import tla2sany.semantic.LetInNode;
import tla2sany.semantic.ModuleNode;
import tla2sany.semantic.NumeralNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpArgNode;
import tla2sany.semantic.OpDeclNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.StringNode;
import tla2sany.semantic.Subst;
import tla2sany.semantic.SubstInNode;
import tla2sany.semantic.SymbolNode;
import tla2sany.semantic.ThmOrAssumpDefNode;
import tlc2.tool.BuiltInOPs;
import tlc2.tool.ToolGlobals;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;
import tlc2.value.impl.OpValue;
import tlc2.value.impl.Value;

/**
 * What the value of an expression can depend on. Each name is followed to what TLC resolves it to,
 * through instances and the configuration's overrides, and what is not understood counts as impure.
 */
public final class Reads {
  private final Tool tool;
  private final Set<SymbolNode> seen = new HashSet<>();
  private final Set<SemanticNode> enclosing = new HashSet<>();
  private final Set<SymbolNode> substituted = new HashSet<>();
  private final Set<OpApplNode> primedCalls = new HashSet<>();
  private final Set<OpApplNode> nextStateParts = new HashSet<>();
  private boolean impure;
  private boolean primed;

  private Reads(Tool tool) {
    this.tool = tool;
  }

  public static Reads of(Tool tool, SemanticNode expression) {
    Reads reads = new Reads(tool);
    reads.visit(expression);
    return reads;
  }

  /** What any of these definitions reads. */
  public static Reads ofAll(Tool tool, Iterable<? extends SymbolNode> names) {
    Reads reads = new Reads(tool);
    names.forEach(reads::visitName);
    return reads;
  }

  /** What the whole spec reads. An operator in Java counts only where it is used. */
  public static Reads ofSpec(Tool tool) {
    Reads reads = new Reads(tool);
    ModuleNode root = tool.getSpecProcessor().getRootModule();
    for (OpDefNode definition : root.getOpDefs()) {
      if (!(tool.lookup(definition, Context.Empty, false) instanceof OpValue)) {
        reads.visitName(definition);
      }
    }
    Stream.of(tool.getAssumptions()).forEach(reads::visit);
    return reads;
  }

  /** Whether it may look at the next state. */
  public boolean isPrimed() {
    return primed;
  }

  /** The constants and variables that an {@code INSTANCE} within it gives a meaning to. */
  public Set<SymbolNode> substituted() {
    return substituted;
  }

  /** Whether two evaluations on one state can differ. */
  public boolean isImpure() {
    return impure;
  }

  /** Its parts of the form {@code Op(x)'}, outside instances. */
  public Set<OpApplNode> primedCalls() {
    return primedCalls;
  }

  /** Whether it may use a parameter under a prime or ENABLED, where TLC evaluates it afresh. */
  public boolean primesAParameter() {
    return nextStateParts.stream()
        .flatMap(part -> of(tool, part).seen.stream())
        .anyMatch(name -> name instanceof FormalParamNode || substituted.contains(name));
  }

  public Set<SymbolNode> mentioned() {
    return seen;
  }

  public boolean mentions(SymbolNode name) {
    return seen.contains(name);
  }

  private void visit(@Nullable SemanticNode node) {
    if (node instanceof OpApplNode applied) {
      if (Syntax.opcode(applied) == ToolGlobals.OPCODE_prime
          && applied.getArgs()[0] instanceof OpApplNode call
          && Syntax.opcode(call) == 0
          && call.getArgs().length > 0) {
        primedCalls.add(applied);
      }
      if (looksAhead(Syntax.opcode(applied))) {
        nextStateParts.add(applied);
      }
      visitName(applied.getOperator());
      for (ExprOrOpArgNode arg : applied.getArgs()) {
        visit(arg);
      }
      for (ExprOrOpArgNode bound : applied.getBdedQuantBounds()) {
        visit(bound);
      }
    } else if (node instanceof OpArgNode operator) {
      visitName(operator.getOp());
    } else if (node instanceof LetInNode let) {
      visit(let.getBody());
    } else if (node instanceof LabelNode label) {
      visit(label.getBody());
    } else if (node instanceof SubstInNode with) {
      visitInstance(with.getBody(), with.getSubsts());
    } else if (node instanceof APSubstInNode with) {
      visitInstance(with.getBody(), with.getSubsts());
    } else if (node != null) {
      impure |=
          !(node instanceof NumeralNode
              || node instanceof DecimalNode
              || node instanceof StringNode
              || node instanceof AtNode);
    }
  }

  private static boolean looksAhead(int opcode) {
    return BuiltInOPs.isAction(opcode)
        || BuiltInOPs.isTemporal(opcode)
        || opcode == ToolGlobals.OPCODE_enabled;
  }

  private void visitName(SymbolNode name) {
    if (!seen.add(name)) {
      return;
    }
    Object meaning = tool.lookup(name, Context.Empty, false);
    if (meaning instanceof OpDefNode definition) {
      primed |= looksAhead(BuiltInOPs.getOpCode(definition.getName()));
      visit(definition.getBody());
    } else if (meaning instanceof ThmOrAssumpDefNode theorem) {
      visit(theorem.getBody());
    } else if (meaning instanceof OpValue operator) {
      impure |= !JavaOperators.isPure(operator);
    } else if (meaning instanceof Value value
        && !value.isAtom()
        && name instanceof OpDefNode definition) {
      // TLC evaluated it at start, but a function or a set in it may have been left for later.
      visit(definition.getBody());
    }
  }

  private void visitInstance(SemanticNode body, Subst[] substitutions) {
    Reads inside = new Reads(tool);
    // An instance is not entered from within itself, so that an override cannot loop.
    inside.enclosing.addAll(enclosing);
    if (!inside.enclosing.add(body)) {
      return;
    }
    inside.visit(body);
    impure |= inside.impure;
    primed |= inside.primed;
    nextStateParts.addAll(inside.nextStateParts);
    substituted.addAll(inside.substituted);
    for (Subst substitution : substitutions) {
      substituted.add(substitution.getOp());
      if (inside.mentions(substitution.getOp())) {
        visit(substitution.getExpr());
      }
    }
    // An override can lead from inside an instance straight to the root module's variables.
    inside.seen.stream().filter(OpDeclNode.class::isInstance).forEach(seen::add);
  }
}
