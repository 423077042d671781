package dev.lockstep.tools.tlc.internal.cache;

import org.jspecify.annotations.Nullable;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.NumeralNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.StringNode;
import tlc2.tool.EvalControl;
import tlc2.tool.EvalException;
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
import util.Assert.TLCRuntimeException;
import util.FilenameToStream;

/**
 * The bundled TLC with shortcuts at the {@linkplain Site sites} that are shown to be safe. All else
 * goes to TLC's own code untouched: actions, ENABLED, LET, instances and unevaluated arguments.
 */
@SuppressWarnings("NullAway") // TLC passes null for the next state under a prime, unannotated.
final class CachingTool extends OpenTool {
  private static final long serialVersionUID = 1L;
  private static final CostModel NO_COST = CostModel.DO_NOT_RECORD;
  private static final int INSIDE_ENABLED = EvalControl.Enabled | EvalControl.Primed;

  /** Null while TLC's constructor evaluates the constants. */
  private transient @Nullable Sites sites;

  private transient @Nullable Throwable failure;
  private transient @Nullable SemanticNode failedAt;

  private CachingTool(String module, String config, FilenameToStream resolver) {
    super(module, config, resolver);
  }

  static Tool load(String module, String config, FilenameToStream resolver, Caches caches) {
    CachingTool tool = new CachingTool(module, config, resolver);
    tool.sites = new Sites(tool, caches);
    return tool;
  }

  @Override
  public Value eval(
      SemanticNode node, Context c, TLCState s0, @Nullable TLCState s1, int control, CostModel cm) {
    return node instanceof OpApplNode applied
        ? evalAppl(applied, c, s0, s1, control, cm)
        : evalImpl(node, c, s0, s1, control, cm);
  }

  @Override
  protected Value evalAppl(
      OpApplNode node, Context c, TLCState s0, @Nullable TLCState s1, int control, CostModel cm) {
    try {
      Site site =
          sites == null || (control & INSIDE_ENABLED) != 0 ? Site.Simple.OTHER : sites.at(node);
      Value known = null;
      if (site == Site.Simple.LOCAL) {
        known = evaluated(c.lookup(node.getOperator()), s1);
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
  @Nullable SemanticNode origin(Throwable thrown) {
    return thrown == failure ? failedAt : null;
  }

  /** Null leaves the expression to TLC. */
  private @Nullable Value shortcut(
      Site site, OpApplNode node, Context c, TLCState s0, @Nullable TLCState s1, int control) {
    if (site instanceof Site.Call call) {
      return call(call, node.getArgs(), c, s0, s1, control);
    } else if (site instanceof Site.Variable variable) {
      return (Value) s0.lookup(variable.name());
    } else if (site instanceof Site.Constant constant) {
      return constant.value();
    } else if (site instanceof Site.Prime prime) {
      return prime.call().eval(this, node.getArgs(), c, s0, s1, control, NO_COST);
    } else if (site == Site.Simple.APPLICATION) {
      return apply(node.getArgs(), c, s0, s1, control);
    } else if (site == Site.Simple.UNION) {
      return SortedValues.union(eval(node.getArgs()[0], c, s0, s1, control, NO_COST));
    }
    return SortedValues.sorted(evalApplImpl(node, c, s0, s1, control, NO_COST));
  }

  /** The value that TLC would take from a binding without evaluating anything, if there is one. */
  private static @Nullable Value evaluated(@Nullable Object bound, @Nullable TLCState s1) {
    if (bound instanceof LazyValue lazy) {
      return s1 == null || lazy.isUncachable() ? null : lazy.getValue();
    }
    return bound instanceof Value value && !(value instanceof OpValue) ? value : null;
  }

  /**
   * A state function has no prime, so it evaluates each argument in the states of the call, and may
   * as well be given its value. With values alone bound, the body cannot tell which next state it
   * is given, and under an empty one TLC keeps the values of its LETs and arguments.
   */
  private @Nullable Value call(
      Site.Call call,
      ExprOrOpArgNode[] args,
      Context c,
      TLCState s0,
      @Nullable TLCState s1,
      int control) {
    Value[] arguments = args.length == 0 ? EmptyArgs : new Value[args.length];
    for (int i = 0; i < args.length; i++) {
      if (!call.strict()[i] && (arguments[i] = atHand(args[i], c, s0, s1)) == null) {
        return null;
      }
    }
    try {
      for (int i = 0; i < args.length; i++) {
        if (arguments[i] == null) {
          arguments[i] = eval(args[i], c, s0, s1, control, NO_COST);
        }
      }
    } catch (TLCRuntimeException | EvalException tooEager) {
      // TLC might have wanted only one entry of a function, or have failed elsewhere first.
      return null;
    }
    Memo memo = call.memo();
    if (memo == null || !memo.isAwake()) {
      return body(call.definition(), arguments, s0, control);
    }
    int slot = memo.slot(arguments, control);
    Value value = memo.get(slot, arguments, s0, control);
    if (value == null) {
      value = body(call.definition(), arguments, s0, control);
      memo.put(slot, arguments, s0, control, value);
    }
    return value;
  }

  private Value body(OpDefNode definition, Value[] arguments, TLCState state, int control) {
    Context context = Context.Empty;
    for (int i = 0; i < arguments.length; i++) {
      context = context.cons(definition.getParams()[i], arguments[i]);
    }
    return eval(definition.getBody(), context, state, TLCState.Empty, control, NO_COST);
  }

  /** The value of a literal, or of a name for one that is known already. Evaluates nothing. */
  private @Nullable Value atHand(SemanticNode node, Context c, TLCState s0, @Nullable TLCState s1) {
    if (!(node instanceof OpApplNode name)) {
      boolean literal = node instanceof NumeralNode || node instanceof StringNode;
      return literal ? evalImpl(node, c, s0, s1, EvalControl.Clear, NO_COST) : null;
    }
    Site site = sites.at(name);
    if (site == Site.Simple.LOCAL) {
      Object bound = c.lookup(name.getOperator());
      Value value = evaluated(bound, s1);
      return value == null && bound instanceof LazyValue lazy
          ? atHand(lazy.expr, lazy.con, s0, s1)
          : value;
    } else if (site instanceof Site.Variable variable) {
      return (Value) s0.lookup(variable.name());
    }
    return site instanceof Site.Constant constant ? constant.value() : null;
  }

  /** As TLC does it, but for the search. */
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
