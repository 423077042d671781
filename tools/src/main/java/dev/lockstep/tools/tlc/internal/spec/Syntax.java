package dev.lockstep.tools.tlc.internal.spec;

import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.SemanticNode;
import tlc2.tool.BuiltInOPs;
import tlc2.tool.ToolGlobals;

/** Questions about the shape of a parsed expression. */
public final class Syntax {
  private Syntax() {}

  /** The built-in operator applied, 0 for a defined one, and -1 if nothing is applied. */
  public static int opcode(SemanticNode node) {
    return node instanceof OpApplNode applied
        ? BuiltInOPs.getOpCode(applied.getOperator().getName())
        : -1;
  }

  public static boolean isConjunction(SemanticNode node) {
    return opcode(node) == ToolGlobals.OPCODE_cl || opcode(node) == ToolGlobals.OPCODE_land;
  }

  public static boolean isDisjunction(SemanticNode node) {
    return opcode(node) == ToolGlobals.OPCODE_dl || opcode(node) == ToolGlobals.OPCODE_lor;
  }
}
