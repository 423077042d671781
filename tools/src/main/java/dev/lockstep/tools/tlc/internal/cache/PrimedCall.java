package dev.lockstep.tools.tlc.internal.cache;

import dev.lockstep.tools.tlc.internal.spec.Reads;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.ASTConstants;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.SymbolNode;
import tlc2.tool.EvalControl;
import tlc2.tool.TLCState;
import tlc2.tool.coverage.CostModel;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;
import tlc2.value.impl.LazyValue;
import tlc2.value.impl.OpRcdValue;
import tlc2.value.impl.OpValue;
import tlc2.value.impl.Value;
import util.UniqueString;

/**
 * Stands in for a prime. Under one, TLC keeps the value of no argument and no LET, which takes time
 * exponential in the depth of the definitions. This asks it for the plain expression in the next
 * state instead.
 *
 * <p>Why that is safe: the expression is pure and has no prime of its own, so all that it binds is
 * evaluated in the one state. An argument or a LET from outside could keep a value from the wrong
 * state, so the expression gets a fresh copy of each, which must be just as pure.
 */
final class PrimedCall extends OpRcdValue {
  private static final long serialVersionUID = 1L;

  private final transient Map<SemanticNode, Reads> reads = new HashMap<>();

  /** Null if the prime is on an expression that uses no definition, such as a variable. */
  static @Nullable PrimedCall of(Tool tool, OpApplNode prime) {
    return Reads.of(tool, prime.getArgs()[0]).mentioned().stream()
            .anyMatch(name -> name.getKind() == ASTConstants.UserDefinedOpKind)
        ? new PrimedCall()
        : null;
  }

  /** Puts it into the syntax tree, for TLC's own evaluator: at each {@code Op(x)'} under these. */
  static void install(Tool tool, Iterable<SymbolNode> observers) {
    for (OpApplNode prime : Reads.ofAll(tool, observers).primedCalls()) {
      PrimedCall call = of(tool, prime);
      if (call == null) {
        continue;
      }
      OpDefNode standIn = new OpDefNode(UniqueString.uniqueStringOf("in the next state"));
      standIn.setToolObject(tool.getId(), call);
      try {
        Field operator = OpApplNode.class.getDeclaredField("operator");
        operator.setAccessible(true);
        operator.set(prime, standIn);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("OpApplNode.operator", e);
      }
    }
  }

  @Override
  @SuppressWarnings("NullAway") // Under a prime TLC takes null for the next state, unannotated.
  public Value eval(
      Tool tool,
      ExprOrOpArgNode[] args,
      Context c,
      TLCState s0,
      TLCState s1,
      int control,
      CostModel cm) {
    Context fresh =
        EvalControl.isEnabled(control) ? null : refresh(tool, args[0], c, new IdentityHashMap<>());
    return fresh == null
        ? tool.eval(args[0], c, s1, null, EvalControl.setPrimedIfEnabled(control), cm)
        : tool.eval(args[0], fresh, s1, TLCState.Empty, control, cm);
  }

  /** The bindings that an expression needs, with unevaluated ones copied; null if one is unsafe. */
  private @Nullable Context refresh(
      Tool tool,
      SemanticNode expression,
      Context outer,
      IdentityHashMap<LazyValue, LazyValue> copies) {
    Reads read = reads.computeIfAbsent(expression, node -> Reads.of(tool, node));
    if (read.isImpure() || read.isPrimed()) {
      return null;
    }
    Context fresh = outer;
    for (SymbolNode name : read.mentioned()) {
      Object binding = outer.lookup(name);
      if (binding instanceof LazyValue lazy) {
        if (!copies.containsKey(lazy)) {
          Context inner = refresh(tool, lazy.expr, lazy.con, copies);
          if (inner == null) {
            return null;
          }
          copies.put(lazy, new LazyValue(lazy.expr, inner, CostModel.DO_NOT_RECORD));
        }
        fresh = fresh.cons(name, copies.get(lazy));
      } else if (binding instanceof OpValue || binding instanceof SymbolNode) {
        // An operator that was passed in, and whose body has not been read.
        return null;
      }
    }
    return fresh;
  }
}
