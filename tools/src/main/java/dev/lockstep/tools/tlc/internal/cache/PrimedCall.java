package dev.lockstep.tools.tlc.internal.cache;

import dev.lockstep.tools.tlc.internal.spec.Reads;
import java.lang.reflect.Field;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.ASTConstants;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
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
 * evaluated in the one state. What was bound outside could keep a value from the wrong state, so
 * the shortcut is taken only if each such binding is a value already.
 */
final class PrimedCall extends OpRcdValue {
  private static final long serialVersionUID = 1L;

  private final transient SymbolNode[] mentioned;

  private PrimedCall(SymbolNode[] mentioned) {
    this.mentioned = mentioned;
  }

  /** Null if the prime is on a bare variable, or on an expression that is not pure. */
  static @Nullable PrimedCall of(Tool tool, OpApplNode prime) {
    Reads reads = Reads.of(tool, prime.getArgs()[0]);
    boolean worthwhile =
        reads.mentioned().stream()
            .anyMatch(
                name -> name instanceof OpDefNode && name.getKind() != ASTConstants.BuiltInKind);
    return worthwhile && !reads.isImpure() && !reads.isPrimed()
        ? new PrimedCall(reads.mentioned().toArray(SymbolNode[]::new))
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
    boolean plain =
        !EvalControl.isEnabled(control)
            && Stream.of(mentioned).allMatch(name -> isSettled(c.lookup(name)));
    TLCState beyond = plain ? TLCState.Empty : null;
    return tool.eval(args[0], c, s1, beyond, EvalControl.setPrimedIfEnabled(control), cm);
  }

  /** Whether a binding is the same in both states, so that TLC may keep its value. */
  private static boolean isSettled(@Nullable Object binding) {
    if (!(binding instanceof LazyValue lazy)) {
      return binding == null || (binding instanceof Value && !(binding instanceof OpValue));
    }
    return lazy.expr instanceof OpApplNode name
        && name.getArgs().length == 0
        && lazy.con.lookup(name.getOperator()) instanceof Value outer
        && isSettled(outer);
  }
}
