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

/**
 * Resolves each use of a name once, where TLC searches a chain of bindings every time.
 *
 * <p>Why that is safe: TLC binds only parameters, bound variables, the definitions of a LET, and
 * what an INSTANCE substitutes. Any other name misses the chain wherever it is used, and so means
 * what TLC's lookup gives in the empty one, the configuration's overrides included.
 */
final class Sites {
  private final int slot = FrontEnd.getToolId();
  private final Tool tool;
  private final Caches caches;
  private final List<OpDeclNode> variables;
  private final Set<SymbolNode> topLevel = new HashSet<>();
  private final Set<SymbolNode> substituted;
  private final boolean pure;
  private final Map<OpDefNode, Site> calls = new HashMap<>();

  Sites(Tool tool, Caches caches) {
    this.tool = tool;
    this.caches = caches;
    variables = List.of(tool.getRootModule().getVariableDecls());
    for (ModuleNode module : tool.getSpecProcessor().getModuleTbl().getModuleNodes()) {
      topLevel.addAll(Arrays.asList(module.getOpDefs()));
    }
    Reads spec = Reads.ofSpec(tool);
    substituted = spec.substituted();
    pure = !spec.isImpure();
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
    return switch (Syntax.opcode(node)) {
      case 0 -> resolveName(node.getOperator(), node.getArgs().length);
      case ToolGlobals.OPCODE_fa -> ifOn(Cache.SORTING, Site.Simple.APPLICATION);
      case ToolGlobals.OPCODE_union -> ifOn(Cache.SORTING, Site.Simple.UNION);
      case ToolGlobals.OPCODE_cup -> ifOn(Cache.SORTING, Site.Simple.CUP);
      case ToolGlobals.OPCODE_prime -> {
        PrimedCall call = PrimedCall.of(tool, node);
        yield call == null ? Site.Simple.OTHER : ifOn(Cache.PRIMES, new Site.Prime(call));
      }
      default -> Site.Simple.OTHER;
    };
  }

  private Site ifOn(Cache cache, Site site) {
    return caches.has(cache) ? site : Site.Simple.OTHER;
  }

  private Site resolveName(SymbolNode name, int arity) {
    boolean declared = name instanceof OpDeclNode && !substituted.contains(name);
    if (!declared && !topLevel.contains(name) && name.getKind() != ASTConstants.BuiltInKind) {
      return arity == 0 ? ifOn(Cache.NAMES, Site.Simple.LOCAL) : Site.Simple.OTHER;
    }
    Object meaning = tool.lookup(name, Context.Empty, false);
    if (meaning instanceof OpDeclNode variable && variables.contains(variable)) {
      return ifOn(Cache.NAMES, new Site.Variable(variable.getName()));
    } else if (meaning instanceof OpDefNode definition
        && BuiltInOPs.getOpCode(definition.getName()) == 0) {
      return calls.computeIfAbsent(definition, this::call);
    }
    return arity == 0 && meaning instanceof Value value && !(value instanceof OpValue)
        ? ifOn(Cache.NAMES, new Site.Constant(value))
        : Site.Simple.OTHER;
  }

  /**
   * A definition is a state function if nothing outside it binds a name in it, it takes no
   * operator, and all that it reaches is pure and looks at one state. If any part of the spec is
   * impure, an argument may be, so only definitions without parameters count.
   */
  private Site call(OpDefNode definition) {
    Reads reads = Reads.of(tool, definition.getBody());
    if (!topLevel.contains(definition)
        || (!pure && definition.getArity() > 0)
        || Arrays.stream(definition.getParams()).anyMatch(param -> param.getArity() > 0)
        || substituted.stream().anyMatch(reads::mentions)
        || reads.isImpure()
        || reads.isPrimed()) {
      return Site.Simple.OTHER;
    }
    UniqueString[] read =
        variables.stream()
            .filter(reads::mentions)
            .map(OpDeclNode::getName)
            .toArray(UniqueString[]::new);
    Memo memo = caches.has(Cache.VALUES) ? new Memo(read, definition.getArity()) : null;
    return new Site.Call(definition, Strictness.of(tool, definition), memo);
  }
}
