package dev.lockstep.tools.tlc.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.Subst;
import tla2sany.semantic.SymbolNode;
import tlc2.tool.EvalControl;
import tlc2.tool.EvalException;
import tlc2.tool.IContextEnumerator;
import tlc2.tool.TLCState;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;
import tlc2.value.impl.Enumerable;
import tlc2.value.impl.TupleValue;
import tlc2.value.impl.Value;
import tlc2.value.impl.ValueEnumeration;
import util.Assert;

/**
 * Follows a route in one state and yields a context for each instance of its action.
 *
 * @param pinned when matching a recorded step, the bound variables whose value it gives: they are
 *     tested, not enumerated
 * @param sink takes each context, and returns false to stop
 */
public record Binder(
    Tool tool, TLCState state, @Nullable Map<SymbolNode, Value> pinned, Predicate<Context> sink) {

  /** A variable that is not pinned ranges over a set that cannot be listed. */
  public static final class Unbounded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient SemanticNode bound;

    Unbounded(SemanticNode bound) {
      super(null, null, false, false);
      this.bound = bound;
    }

    public SemanticNode bound() {
      return bound;
    }
  }

  /** Returns false if the sink stopped the search. */
  public boolean follow(List<Hop> hops, int index, Context outer) {
    Context context = outer;
    for (int i = index; i < hops.size(); i++) {
      if (hops.get(i) instanceof Hop.Exists exists) {
        return choose(exists.quantifier(), hops, i + 1, context);
      }
      context = enter(tool, hops.get(i), context);
    }
    return sink.test(context);
  }

  /** Binds the names of any hop but a quantifier. In an action, TLC binds none for a LET. */
  public static Context enter(Tool tool, Hop hop, Context outer) {
    Context context = outer;
    if (hop instanceof Hop.Call call) {
      FormalParamNode[] params = call.definition().getParams();
      for (int i = 0; i < params.length; i++) {
        context = context.cons(params[i], argument(tool, call.args().get(i), outer));
      }
    } else if (hop instanceof Hop.With with) {
      for (Subst substitution : with.substitutions()) {
        Object lazy = tool.getVal(substitution.getExpr(), outer, false);
        context = context.cons(substitution.getOp(), lazy);
      }
    }
    return context;
  }

  /** Arguments stay unevaluated, as in TLC: one may be a variable that the action assigns. */
  private static Object argument(Tool tool, ExprOrOpArgNode arg, Context context) {
    if (arg instanceof OpApplNode name
        && name.getArgs().length == 0
        && context.lookup(name.getOperator()) instanceof Value bound) {
      return bound;
    }
    return tool.getVal(arg, context, true);
  }

  private boolean choose(OpApplNode quantifier, List<Hop> hops, int next, Context context) {
    if (pinned != null) {
      return choosePinned(bounds(quantifier), 0, hops, next, context);
    }
    IContextEnumerator choices =
        tool.contexts(quantifier, context, state, TLCState.Empty, EvalControl.Clear);
    for (Context choice = choices.nextElement(); choice != null; choice = choices.nextElement()) {
      if (!follow(hops, next, choice)) {
        return false;
      }
    }
    return true;
  }

  /** {@code x \in set}, or {@code <<x, y>> \in set}. */
  private record Bound(List<FormalParamNode> names, boolean tuple, ExprOrOpArgNode set) {}

  private static List<Bound> bounds(OpApplNode quantifier) {
    List<Bound> bounds = new ArrayList<>();
    FormalParamNode[][] groups = quantifier.getBdedQuantSymbolLists();
    for (int i = 0; i < groups.length; i++) {
      ExprOrOpArgNode set = quantifier.getBdedQuantBounds()[i];
      if (quantifier.isBdedQuantATuple()[i]) {
        bounds.add(new Bound(List.of(groups[i]), true, set));
      } else {
        for (FormalParamNode name : groups[i]) {
          bounds.add(new Bound(List.of(name), false, set));
        }
      }
    }
    return bounds;
  }

  private boolean choosePinned(
      List<Bound> bounds, int index, List<Hop> hops, int next, Context context) {
    if (index == bounds.size()) {
      return follow(hops, next, context);
    }
    Bound bound = bounds.get(index);
    Value set = (Value) tool.eval(bound.set(), context, state);
    if (pinned != null && pinned.keySet().containsAll(bound.names())) {
      Value[] parts = bound.names().stream().map(pinned::get).toArray(Value[]::new);
      Value element = bound.tuple() ? new TupleValue(parts) : parts[0];
      return !isMember(element, set)
          || choosePinned(bounds, index + 1, hops, next, bind(bound, element, context));
    }
    ValueEnumeration elements = elements(set, bound);
    for (Value element = elements.nextElement();
        element != null;
        element = elements.nextElement()) {
      if (!choosePinned(bounds, index + 1, hops, next, bind(bound, element, context))) {
        return false;
      }
    }
    return true;
  }

  private static ValueEnumeration elements(Value set, Bound bound) {
    try {
      if (set instanceof Enumerable enumerable) {
        return enumerable.elements();
      }
    } catch (Assert.TLCRuntimeException | EvalException infinitePart) {
      // As for a set of records with a field in Nat.
    }
    throw new Unbounded(bound.set());
  }

  private static Context bind(Bound bound, Value element, Context outer) {
    Value[] parts = bound.tuple() ? ((TupleValue) element.toTuple()).elems : new Value[] {element};
    Context context = outer;
    for (int i = 0; i < parts.length; i++) {
      context = context.cons(bound.names().get(i), parts[i]);
    }
    return context;
  }

  /** TLC refuses to compare values of different kinds; for a recorded value that means no. */
  private static boolean isMember(Value element, Value set) {
    try {
      return set.member(element);
    } catch (Assert.TLCRuntimeException | EvalException otherKind) {
      return false;
    }
  }
}
