package dev.lockstep.tools.tlc.internal.step;

import dev.lockstep.tools.tlc.Instance;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.Transition;
import dev.lockstep.tools.tlc.internal.evaluate.Evaluator;
import dev.lockstep.tools.tlc.internal.spec.Conversions;
import dev.lockstep.tools.tlc.internal.spec.Reads;
import dev.lockstep.value.Value;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.LevelNode;
import tlc2.tool.EvalException;
import tlc2.util.Context;
import tlc2.value.impl.LazyValue;
import util.Assert.TLCRuntimeException;

/** A route followed to its end in one state. */
public final class TlcInstance implements Instance {
  private final Evaluator evaluator;
  private final Route route;
  private final Context context;
  private final ModelState state;
  private final boolean constrained;
  private Object @Nullable [] bindings;
  private @Nullable Map<String, Value> arguments;
  private boolean kept;
  private @Nullable Answers answers;

  TlcInstance(
      Evaluator evaluator, Route route, Context context, ModelState state, boolean constrained) {
    this.evaluator = evaluator;
    this.route = route;
    this.context = context;
    this.state = state;
    this.constrained = constrained;
  }

  public Route route() {
    return route;
  }

  public Context context() {
    return context;
  }

  /** Marks it as held by a known state, so that its outcomes are worth keeping too. */
  void keep() {
    kept = true;
  }

  @Nullable Answers answers() {
    return answers;
  }

  void offer(List<Transition> outcomes) {
    answers = kept ? new Answers(outcomes) : null;
  }

  /** Whether the configuration's constraints apply to what follows from it. */
  boolean isConstrained() {
    return constrained;
  }

  /** An argument's value before the step, or its bare expression if it has none. */
  Object binding(int index) {
    if (bindings == null) {
      bindings = new Object[route.params().size()];
      for (int i = 0; i < bindings.length; i++) {
        bindings[i] = force(context.lookup(route.params().get(i)));
      }
    }
    return bindings[index];
  }

  private Object force(Object binding) {
    if (!(binding instanceof LazyValue lazy)) {
      return binding;
    }
    try {
      evaluator.levels().focus(TlcState.raw(state));
      return evaluator.isPure() ? evaluate(lazy) : draw(lazy);
    } catch (TLCRuntimeException | EvalException meaningless) {
      // Legal, as TLA+ passes by name: x' has no value yet, nor has Head(q) behind a guard.
      return binding;
    }
  }

  private tlc2.value.impl.Value evaluate(LazyValue lazy) {
    return (tlc2.value.impl.Value) evaluator.tool().eval(lazy.expr, lazy.con, TlcState.raw(state));
  }

  /** A random argument is drawn once, for the action and its record, or else has no one value. */
  private Object draw(LazyValue lazy) {
    if (!isRandom(lazy)) {
      return evaluate(lazy);
    } else if (lazy.isUncachable()
        || ((LevelNode) lazy.expr).getLevel() > LevelConstants.VariableLevel
        || evaluator.reads(route.body().pred).primesAParameter()) {
      return lazy;
    } else if (lazy.getValue() == null) {
      lazy.setValue(evaluate(lazy));
    }
    return lazy.getValue();
  }

  private boolean isRandom(LazyValue lazy) {
    Reads reads = evaluator.reads(lazy.expr);
    return reads.isImpure()
        || reads.mentioned().stream()
            .anyMatch(name -> lazy.con.lookup(name) instanceof LazyValue outer && isRandom(outer));
  }

  @Override
  public String action() {
    return route.action();
  }

  @Override
  public ModelState state() {
    return state;
  }

  @Override
  public Map<String, Value> arguments() {
    if (arguments == null) {
      Map<String, Value> values = new LinkedHashMap<>();
      for (int i = 0; i < route.params().size(); i++) {
        Value value = convert(binding(i));
        if (value != null) {
          values.put(route.params().get(i).getName().toString(), value);
        }
      }
      arguments = Collections.unmodifiableMap(values);
    }
    return arguments;
  }

  private static @Nullable Value convert(Object binding) {
    try {
      return binding instanceof tlc2.value.impl.Value known && !(known instanceof LazyValue)
          ? Conversions.fromTlc(known)
          : null;
    } catch (TLCRuntimeException | EvalException infinite) {
      return null;
    }
  }
}
