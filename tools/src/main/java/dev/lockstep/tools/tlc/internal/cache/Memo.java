package dev.lockstep.tools.tlc.internal.cache;

import org.jspecify.annotations.Nullable;
import tlc2.tool.TLCState;
import tlc2.value.impl.Value;
import util.UniqueString;

/** The last value of a definition, good for as long as the variables it reads are the same. */
final class Memo {
  private final UniqueString[] variables;
  private final Object[] inputs;
  private @Nullable Value result;

  Memo(UniqueString[] variables) {
    this.variables = variables;
    this.inputs = new Object[variables.length];
  }

  @Nullable Value get(TLCState state) {
    for (int i = 0; i < inputs.length; i++) {
      if (inputs[i] != state.lookup(variables[i])) {
        return null;
      }
    }
    return result;
  }

  void put(TLCState state, Value value) {
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = state.lookup(variables[i]);
    }
    result = value;
  }
}
