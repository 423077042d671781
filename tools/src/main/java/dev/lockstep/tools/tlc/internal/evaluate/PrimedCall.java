package dev.lockstep.tools.tlc.internal.evaluate;

import dev.lockstep.tools.tlc.internal.spec.Reads;
import java.lang.reflect.Field;
import java.util.Set;
import org.jspecify.annotations.Nullable;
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
import tlc2.value.impl.Value;
import util.UniqueString;

/**
 * Stands in for the prime of {@code Op(x)'} in situations and notes, when TLC is the user's own.
 * Under a prime TLC keeps no argument's value, so that a note on a whole batch would run for hours.
 * This asks it for plain {@code Op(x)} in the next state instead, where that means the same.
 */
public final class PrimedCall extends OpRcdValue {
  private static final long serialVersionUID = 1L;

  private final transient Set<SymbolNode> mentioned;

  private PrimedCall(Set<SymbolNode> mentioned) {
    this.mentioned = mentioned;
  }

  public static void install(Tool tool, Iterable<SymbolNode> observers) {
    for (OpApplNode prime : Reads.ofAll(tool, observers).primedCalls()) {
      OpDefNode standIn = new OpDefNode(UniqueString.uniqueStringOf("in the next state"));
      Set<SymbolNode> mentioned = Reads.of(tool, prime.getArgs()[0]).mentioned();
      standIn.setToolObject(tool.getId(), new PrimedCall(mentioned));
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
            && mentioned.stream().allMatch(name -> isSettled(c.lookup(name)));
    TLCState beyond = plain ? TLCState.Empty : null;
    return tool.eval(args[0], c, s1, beyond, EvalControl.setPrimedIfEnabled(control), cm);
  }

  /** Whether a binding is the same in both states, so that TLC may keep its value. */
  private static boolean isSettled(@Nullable Object binding) {
    if (!(binding instanceof LazyValue lazy)) {
      return true;
    }
    return lazy.expr instanceof OpApplNode name
        && name.getArgs().length == 0
        && lazy.con.lookup(name.getOperator()) instanceof Value outer
        && isSettled(outer);
  }
}
