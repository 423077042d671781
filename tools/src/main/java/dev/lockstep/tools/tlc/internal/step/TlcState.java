package dev.lockstep.tools.tlc.internal.step;

import dev.lockstep.tools.tlc.Instance;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.internal.spec.Conversions;
import dev.lockstep.trace.State;
import dev.lockstep.value.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tlc2.tool.TLCState;
import tlc2.util.FP64;

/** A complete state, which nobody assigns to again. */
public final class TlcState implements ModelState {
  private final Variables variables;
  private final TLCState state;

  private @Nullable Map<String, List<Instance>> instances;
  private boolean safe;

  TlcState(Variables variables, TLCState state) {
    this.variables = variables;
    this.state = state;
  }

  public static TLCState raw(ModelState state) {
    return ((TlcState) state).state;
  }

  TlcState remembering() {
    instances = new HashMap<>();
    return this;
  }

  /** The instances kept so far, by action; null if this state keeps none. */
  public @Nullable Map<String, List<Instance>> instances() {
    return instances;
  }

  /** Whether the invariants are known to hold in it. */
  boolean isSafe() {
    return safe;
  }

  /** Only a known state is reached by more than one step, and its spec is never random. */
  void markSafe() {
    safe = instances != null;
  }

  @Override
  public Value variable(String name) {
    return Conversions.fromTlc(variables.get(state, variables.indexOf(name)));
  }

  @Override
  public State visible() {
    Map<String, Value> values = new LinkedHashMap<>();
    variables.visibleNames().forEach(name -> values.put(name, variable(name)));
    return new State(values);
  }

  @Override
  public long fingerprint() {
    return state.fingerPrint();
  }

  @Override
  public long identity() {
    long identity = FP64.New();
    for (int i = 0; i < variables.names().size(); i++) {
      identity = variables.get(state, i).fingerPrint(identity);
    }
    return identity;
  }

  @Override
  public boolean shares(String variable, ModelState other) {
    int index = variables.indexOf(variable);
    return variables.get(state, index) == variables.get(raw(other), index);
  }
}
