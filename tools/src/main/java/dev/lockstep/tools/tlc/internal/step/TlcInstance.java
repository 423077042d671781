package dev.lockstep.tools.tlc.internal.step;

import dev.lockstep.tools.tlc.Instance;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.Transition;
import dev.lockstep.tools.tlc.internal.spec.Conversions;
import dev.lockstep.value.Value;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tlc2.tool.EvalException;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;
import tlc2.value.impl.LazyValue;
import util.Assert.TLCRuntimeException;

/** A route followed to its end in one state. */
public final class TlcInstance implements Instance {
  private final Tool tool;
  private final Route route;
  private final Context context;
  private final ModelState state;
  private final boolean constrained;
  private Object @Nullable [] bindings;
  private @Nullable Map<String, Value> arguments;
  private boolean kept;
  private @Nullable Answers answers;

  TlcInstance(Tool tool, Route route, Context context, ModelState state, boolean constrained) {
    this.tool = tool;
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
    try {
      return binding instanceof LazyValue lazy
          ? tool.eval(lazy.expr, lazy.con, TlcState.raw(state))
          : binding;
    } catch (TLCRuntimeException | EvalException meaningless) {
      // Legal, as TLA+ passes by name: x' has no value yet, nor has Head(q) behind a guard.
      return binding;
    }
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
