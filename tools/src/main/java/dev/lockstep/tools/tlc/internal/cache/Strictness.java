package dev.lockstep.tools.tlc.internal.cache;

import dev.lockstep.tools.tlc.internal.spec.Syntax;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.LetInNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tlc2.tool.ToolGlobals;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;
import tlc2.value.impl.MethodValue;

/**
 * Finds parameters that TLC evaluates in every call. Their arguments can be evaluated first, which
 * others cannot: one that goes unused may have no value. Where in doubt, the answer is no.
 */
final class Strictness {
  private static final Set<Integer> ON_FIRST_BOUND =
      Set.of(
          ToolGlobals.OPCODE_bc,
          ToolGlobals.OPCODE_be,
          ToolGlobals.OPCODE_bf,
          ToolGlobals.OPCODE_soa,
          ToolGlobals.OPCODE_sso);

  private static final Set<Integer> ON_FIRST_OPERAND =
      Set.of(
          ToolGlobals.OPCODE_ite,
          ToolGlobals.OPCODE_cl,
          ToolGlobals.OPCODE_dl,
          ToolGlobals.OPCODE_land,
          ToolGlobals.OPCODE_lor,
          ToolGlobals.OPCODE_implies,
          ToolGlobals.OPCODE_rs);

  private static final Set<Integer> ON_ALL_OPERANDS =
      Set.of(
          ToolGlobals.OPCODE_lnot,
          ToolGlobals.OPCODE_union,
          ToolGlobals.OPCODE_domain,
          ToolGlobals.OPCODE_eq,
          ToolGlobals.OPCODE_noteq,
          ToolGlobals.OPCODE_subseteq,
          ToolGlobals.OPCODE_in,
          ToolGlobals.OPCODE_notin,
          ToolGlobals.OPCODE_setdiff,
          ToolGlobals.OPCODE_cap,
          ToolGlobals.OPCODE_cup,
          ToolGlobals.OPCODE_se,
          ToolGlobals.OPCODE_tup);

  private final Tool tool;
  private final Set<OpDefNode> entered = new HashSet<>();

  private Strictness(Tool tool) {
    this.tool = tool;
  }

  /** For each parameter, whether every call evaluates it. */
  static boolean[] of(Tool tool, OpDefNode definition) {
    FormalParamNode[] params = definition.getParams();
    boolean[] strict = new boolean[params.length];
    for (int i = 0; i < strict.length; i++) {
      strict[i] = new Strictness(tool).inside(definition, params[i]);
    }
    return strict;
  }

  private boolean inside(OpDefNode definition, FormalParamNode param) {
    if (!entered.add(definition)) {
      return false;
    }
    boolean found = needs(definition.getBody(), param);
    entered.remove(definition);
    return found;
  }

  private boolean needs(SemanticNode node, FormalParamNode param) {
    if (node instanceof LetInNode let) {
      return needs(let.getBody(), param);
    }
    if (!(node instanceof OpApplNode applied)) {
      return false;
    }
    int opcode = Syntax.opcode(applied);
    if (opcode == 0) {
      return param.equals(applied.getOperator()) || callNeeds(applied, param);
    } else if (ON_FIRST_BOUND.contains(opcode)) {
      return needs(applied.getBdedQuantBounds()[0], param);
    } else if (ON_FIRST_OPERAND.contains(opcode)) {
      return needs(applied.getArgs()[0], param);
    } else if (opcode == ToolGlobals.OPCODE_fa) {
      // Not the function, of which TLC may work out only the one entry.
      return needs(applied.getArgs()[1], param);
    }
    return ON_ALL_OPERANDS.contains(opcode) && anyOperandNeeds(applied, param);
  }

  private boolean callNeeds(OpApplNode call, FormalParamNode param) {
    Object meaning = tool.lookup(call.getOperator(), Context.Empty, false);
    if (!(meaning instanceof OpDefNode definition)) {
      return meaning != null
          && meaning.getClass() == MethodValue.class
          && anyOperandNeeds(call, param);
    } else if (definition.getArity() == 0) {
      return inside(definition, param);
    }
    return IntStream.range(0, definition.getArity())
        .anyMatch(
            i -> needs(call.getArgs()[i], param) && inside(definition, definition.getParams()[i]));
  }

  private boolean anyOperandNeeds(OpApplNode applied, FormalParamNode param) {
    return Stream.of(applied.getArgs()).anyMatch(operand -> needs(operand, param));
  }
}
