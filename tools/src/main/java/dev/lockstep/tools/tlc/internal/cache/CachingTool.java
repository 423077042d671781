package dev.lockstep.tools.tlc.internal.cache;

import org.jspecify.annotations.Nullable;
import tla2sany.semantic.ExprNode;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.LetInNode;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.LevelNode;
import tla2sany.semantic.NumeralNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.StringNode;
import tlc2.tool.EvalControl;
import tlc2.tool.TLCState;
import tlc2.tool.coverage.CostModel;
import tlc2.tool.impl.OpenTool;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;
import tlc2.value.impl.Applicable;
import tlc2.value.impl.FcnLambdaValue;
import tlc2.value.impl.FcnRcdValue;
import tlc2.value.impl.LazyValue;
import tlc2.value.impl.OpValue;
import tlc2.value.impl.RecordValue;
import tlc2.value.impl.TupleValue;
import tlc2.value.impl.Value;
import util.FilenameToStream;

/**
 * The bundled TLC with caches in front of its name lookup. What an operator means is still TLC's
 * business: whatever is not a plain hit goes to its code, and a test compares whole traces with
 * those of the untouched evaluator.
 */
@SuppressWarnings("NullAway") // TLC passes null for the next state under a prime, unannotated.
public final class CachingTool extends OpenTool {
  private static final long serialVersionUID = 1L;
  private static final CostModel NO_COST = CostModel.DO_NOT_RECORD;

  /** Null while TLC's constructor evaluates the constants. */
  private transient @Nullable Sites sites;

  /** Counts the evaluations of primes, to tell whether a value depended on the next state. */
  private long primings;

  private boolean pure;

  private transient @Nullable Throwable failure;
  private transient @Nullable SemanticNode failedAt;

  private CachingTool(String module, String config, FilenameToStream resolver) {
    super(module, config, resolver);
  }

  public static Tool load(String module, String config, FilenameToStream resolver) {
    CachingTool tool = new CachingTool(module, config, resolver);
    tool.sites = new Sites(tool);
    return tool;
  }

  /** Says that nothing in the spec is random or prints, so arguments may be evaluated early. */
  public void assumePure() {
    pure = true;
  }

  @Override
  public Context enter(LetInNode let, Context outer) {
    Context context = outer;
    for (OpDefNode definition : let.getLets()) {
      if (definition.getArity() == 0) {
        context = context.cons(definition, new Thunk(definition.getBody(), context));
      }
    }
    return context;
  }

  @Override
  public Value eval(
      SemanticNode node, Context c, TLCState s0, @Nullable TLCState s1, int control, CostModel cm) {
    if (node instanceof OpApplNode applied) {
      return evalAppl(applied, c, s0, s1, control, cm);
    }
    return node instanceof LetInNode let
        ? eval(let.getBody(), enter(let, c), s0, s1, control, cm)
        : evalImpl(node, c, s0, s1, control, cm);
  }

  @Override
  protected Value evalAppl(
      OpApplNode node, Context c, TLCState s0, @Nullable TLCState s1, int control, CostModel cm) {
    try {
      Site site =
          sites == null || EvalControl.isEnabled(control) ? Site.Simple.OTHER : sites.at(node);
      Value known = null;
      if (site == Site.Simple.LOCAL) {
        known = local(c.lookup(node.getOperator()), s0, s1, control);
      } else if (site != Site.Simple.OTHER) {
        known = shortcut(site, node, c, s0, s1, control);
      }
      return known != null ? known : evalApplImpl(node, c, s0, s1, control, cm);
    } catch (RuntimeException | StackOverflowError e) {
      if (e != failure) {
        failure = e;
        failedAt = node;
      }
      throw e;
    }
  }

  /** The innermost expression that was being evaluated when this was thrown. */
  public @Nullable SemanticNode origin(Throwable thrown) {
    return thrown == failure ? failedAt : null;
  }

  private @Nullable Value shortcut(
      Site site, OpApplNode node, Context c, TLCState s0, @Nullable TLCState s1, int control) {
    if (site instanceof Site.Call call) {
      return call(call, node.getArgs(), c, s0, s1, control);
    } else if (site instanceof Site.Variable variable) {
      return (Value) s0.lookup(variable.name());
    } else if (site instanceof Site.Constant constant) {
      return constant.value();
    } else if (site == Site.Simple.APPLICATION) {
      return apply(node.getArgs(), c, s0, s1, control);
    } else if (site == Site.Simple.UNION) {
      return SortedValues.union(eval(node.getArgs()[0], c, s0, s1, control, NO_COST));
    } else if (site == Site.Simple.CUP) {
      return SortedValues.sorted(evalApplImpl(node, c, s0, s1, control, NO_COST));
    }
    primings++;
    return null;
  }

  private @Nullable Value local(
      @Nullable Object bound, TLCState s0, @Nullable TLCState s1, int control) {
    if (!(bound instanceof LazyValue lazy)) {
      return bound instanceof Value value && !(value instanceof OpValue) ? value : null;
    } else if (s1 == null) {
      return lazy instanceof Thunk thunk ? underPrime(thunk, s0, control) : null;
    } else if (lazy.isUncachable()) {
      return null;
    } else if (lazy.getValue() != null) {
      return lazy.getValue();
    }
    long before = primings;
    Value value = eval(lazy.expr, lazy.con, s0, s1, control, NO_COST);
    int highest =
        EvalControl.isInit(control) ? LevelConstants.ConstantLevel : LevelConstants.VariableLevel;
    if (primings == before && ((LevelNode) lazy.expr).getLevel() <= highest) {
      lazy.setValue(value);
    }
    return value;
  }

  private Value underPrime(Thunk thunk, TLCState state, int control) {
    Value value = thunk.primed(state, primings);
    if (value == null) {
      value = eval(thunk.expr, thunk.con, state, null, control, NO_COST);
      thunk.rememberPrimed(state, primings, value);
    }
    return value;
  }

  private Value call(
      Site.Call call,
      ExprOrOpArgNode[] args,
      Context c,
      TLCState s0,
      @Nullable TLCState s1,
      int control) {
    Memo memo = call.memo();
    Value value = memo == null ? null : memo.get(s0);
    if (value != null) {
      return value;
    }
    CallMemo calls = call.calls();
    Value[] arguments =
        pure && calls != null && calls.isAwake()
            ? arguments(calls, args, c, s0, s1, control)
            : null;
    if (arguments != null) {
      return recall(call, arguments, s0, s1, control);
    }
    Context inner = call.closed() ? Context.Empty : c;
    FormalParamNode[] params = call.definition().getParams();
    for (int i = 0; i < args.length; i++) {
      inner = inner.cons(params[i], argument(args[i], c));
    }
    value = eval(call.definition().getBody(), inner, s0, s1, control, NO_COST);
    if (memo != null) {
      memo.put(s0, value);
    }
    return value;
  }

  private Value recall(
      Site.Call call, Value[] arguments, TLCState s0, @Nullable TLCState s1, int control) {
    int slot = call.calls().slot(arguments);
    Value value = call.calls().get(slot, arguments, s0);
    if (value == null) {
      Context inner = Context.Empty;
      for (int i = 0; i < arguments.length; i++) {
        inner = inner.cons(call.definition().getParams()[i], arguments[i]);
      }
      value = eval(call.definition().getBody(), inner, s0, s1, control, NO_COST);
      call.calls().put(slot, arguments, s0, value);
    }
    return value;
  }

  /** The values of all arguments, unless that would evaluate one that the body might not. */
  private Value @Nullable [] arguments(
      CallMemo calls,
      ExprOrOpArgNode[] args,
      Context c,
      TLCState s0,
      @Nullable TLCState s1,
      int control) {
    for (int i = 0; i < args.length; i++) {
      if (!calls.isStrict(i) && !isAtHand(args[i], c, s1)) {
        return null;
      }
    }
    Value[] values = new Value[args.length];
    for (int i = 0; i < args.length; i++) {
      values[i] = eval(args[i], c, s0, s1, control, NO_COST);
    }
    return values;
  }

  /** Whether an expression is a literal, or a name for a value that is known already. */
  private boolean isAtHand(SemanticNode node, Context c, @Nullable TLCState s1) {
    if (!(node instanceof OpApplNode name)) {
      return node instanceof NumeralNode || node instanceof StringNode;
    }
    Site site = sites.at(name);
    Object bound = site == Site.Simple.LOCAL ? c.lookup(name.getOperator()) : null;
    if (bound instanceof LazyValue lazy) {
      return (s1 != null && !lazy.isUncachable() && lazy.getValue() != null)
          || isAtHand(lazy.expr, lazy.con, s1);
    }
    return site instanceof Site.Constant || (bound instanceof Value && !(bound instanceof OpValue));
  }

  private Object argument(ExprOrOpArgNode arg, Context c) {
    if (arg instanceof OpApplNode name
        && name.getArgs().length == 0
        && c.lookup(name.getOperator()) instanceof Value bound) {
      return bound;
    }
    return arg instanceof ExprNode ? new Thunk(arg, c) : getVal(arg, c, true);
  }

  private @Nullable Value apply(
      ExprOrOpArgNode[] args, Context c, TLCState s0, @Nullable TLCState s1, int control) {
    Value function = eval(args[0], c, s0, s1, EvalControl.setKeepLazy(control), NO_COST);
    if (!(function instanceof FcnRcdValue
        || function instanceof TupleValue
        || function instanceof RecordValue
        || function instanceof FcnLambdaValue)) {
      return null;
    }
    Value key = eval(args[1], c, s0, s1, control, NO_COST);
    Value found = function instanceof FcnRcdValue table ? SortedValues.search(table, key) : null;
    return found != null ? found : ((Applicable) function).apply(key, control);
  }
}
