package dev.lockstep.tools.tlc.internal.cache;

import dev.lockstep.tools.tlc.internal.spec.Reads;
import dev.lockstep.tools.tlc.internal.spec.Syntax;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tla2sany.semantic.ASTConstants;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.FrontEnd;
import tla2sany.semantic.ModuleNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDeclNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SymbolNode;
import tlc2.tool.BuiltInOPs;
import tlc2.tool.ToolGlobals;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;
import tlc2.value.impl.OpValue;
import tlc2.value.impl.Value;
import util.UniqueString;

/** Resolves each use of a name once, where TLC searches a chain of bindings every time. */
final class Sites {
  private final int slot = FrontEnd.getToolId();
  private final Tool tool;
  private final List<OpDeclNode> variables;
  private final Set<SymbolNode> topLevel = new HashSet<>();
  private final Set<SymbolNode> substituted;
  private final Map<OpDefNode, Site> calls = new HashMap<>();

  Sites(Tool tool) {
    this.tool = tool;
    variables = List.of(tool.getRootModule().getVariableDecls());
    for (ModuleNode module : tool.getSpecProcessor().getModuleTbl().getModuleNodes()) {
      topLevel.addAll(Arrays.asList(module.getOpDefs()));
    }
    substituted = Reads.ofAll(tool, topLevel).substituted();
  }

  Site at(OpApplNode node) {
    if (node.getToolObject(slot) instanceof Site known) {
      return known;
    }
    Site site = resolve(node);
    node.setToolObject(slot, site);
    return site;
  }

  private Site resolve(OpApplNode node) {
    int opcode = Syntax.opcode(node);
    if (opcode == 0) {
      return resolveName(node.getOperator(), node.getArgs().length);
    } else if (opcode == ToolGlobals.OPCODE_fa) {
      return Site.Simple.APPLICATION;
    } else if (opcode == ToolGlobals.OPCODE_union) {
      return Site.Simple.UNION;
    } else if (opcode == ToolGlobals.OPCODE_cup) {
      return Site.Simple.CUP;
    }
    return BuiltInOPs.isAction(opcode) ? Site.Simple.PRIMING : Site.Simple.OTHER;
  }

  private Site resolveName(SymbolNode name, int arity) {
    boolean declared = name instanceof OpDeclNode && !substituted.contains(name);
    if (declared && variables.contains(name)) {
      return new Site.Variable(name.getName());
    } else if (!declared
        && !topLevel.contains(name)
        && name.getKind() != ASTConstants.BuiltInKind) {
      boolean local = arity == 0 && (name instanceof FormalParamNode || name instanceof OpDefNode);
      return local ? Site.Simple.LOCAL : Site.Simple.OTHER;
    }
    Object meaning = tool.lookup(name, Context.Empty, false);
    if (meaning instanceof OpDefNode definition
        && BuiltInOPs.getOpCode(definition.getName()) == 0) {
      return calls.computeIfAbsent(definition, this::call);
    }
    return arity == 0 && meaning instanceof Value value && !(value instanceof OpValue)
        ? new Site.Constant(value)
        : Site.Simple.OTHER;
  }

  private Site call(OpDefNode definition) {
    Reads reads = Reads.of(tool, definition.getBody());
    // TLC evaluates an operator passed as an argument in the bindings of whoever calls it.
    boolean closed =
        topLevel.contains(definition)
            && Arrays.stream(definition.getParams()).allMatch(param -> param.getArity() == 0)
            && substituted.stream().noneMatch(reads::mentions);
    if (!closed || reads.isImpure() || reads.isPrimed()) {
      return new Site.Call(definition, closed, null, null);
    }
    UniqueString[] read =
        variables.stream()
            .filter(reads::mentions)
            .map(OpDeclNode::getName)
            .toArray(UniqueString[]::new);
    if (definition.getArity() == 0) {
      return new Site.Call(definition, true, new Memo(read), null);
    }
    return new Site.Call(
        definition, true, null, new CallMemo(read, Strictness.of(tool, definition)));
  }
}
