package dev.lockstep.tools.tlc.internal.cache;

import org.jspecify.annotations.Nullable;
import tlc2.tool.EvalControl;
import tlc2.tool.TLCState;
import tlc2.value.impl.BoolValue;
import tlc2.value.impl.IntValue;
import tlc2.value.impl.SetEnumValue;
import tlc2.value.impl.Value;
import tlc2.value.impl.ValueVec;
import util.UniqueString;

/**
 * Recent values of a state function. It rests while few calls repeat.
 *
 * <p>Why that is safe: an entry serves only a call with equal arguments, in a state whose variables
 * that the function reads hold the very same objects, and under the same flags, which decide how
 * lazy a result is. A state function depends on nothing else. Its arguments are values, so a lazy
 * result holds no expression of the caller's, and TLC gives it a copy of the state.
 */
final class Memo {
  private static final int SLOT_BITS = 10;
  private static final int WINDOW = 2048;
  private static final int FEWEST_HITS = WINDOW / 8;
  private static final int REST = 16 * WINDOW;

  private record Entry(Value[] arguments, Object[] inputs, int control, Value result) {}

  private final UniqueString[] variables;
  private final int bits;
  private final @Nullable Entry[] entries;
  private int lookups;
  private int hits;
  private int resting;

  Memo(UniqueString[] variables, int arity) {
    this.variables = variables;
    bits = arity == 0 ? 1 : SLOT_BITS;
    entries = new Entry[1 << bits];
  }

  /** Whether to try it for this call. */
  boolean isAwake() {
    if (resting > 0) {
      resting--;
      return false;
    } else if (++lookups == WINDOW) {
      resting = hits < FEWEST_HITS ? REST : 0;
      lookups = 0;
      hits = 0;
    }
    return true;
  }

  /** Where the entry for a call belongs. TLC may sort an argument later, so this is asked once. */
  int slot(Value[] arguments, int control) {
    int hash = 0;
    for (Value argument : arguments) {
      hash = (hash + hash(argument)) * 0x9E3779B1;
    }
    return (hash >>> (Integer.SIZE - bits)) ^ (control & EvalControl.KeepLazy);
  }

  @Nullable Value get(int slot, Value[] arguments, TLCState state, int control) {
    Entry entry = entries[slot];
    if (entry == null || entry.control() != control) {
      return null;
    }
    for (int i = 0; i < variables.length; i++) {
      if (entry.inputs()[i] != state.lookup(variables[i])) {
        return null;
      }
    }
    for (int i = 0; i < arguments.length; i++) {
      if (!same(entry.arguments()[i], arguments[i])) {
        return null;
      }
    }
    hits++;
    return entry.result();
  }

  void put(int slot, Value[] arguments, TLCState state, int control, Value result) {
    Object[] inputs = new Object[variables.length];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = state.lookup(variables[i]);
    }
    entries[slot] = new Entry(arguments, inputs, control, result);
  }

  private static int hash(Value value) {
    if (value instanceof IntValue number) {
      return number.val;
    } else if (value instanceof BoolValue truth) {
      return truth.val ? 1 : 0;
    } else if (value instanceof SetEnumValue set) {
      int sum = set.elems.size();
      for (int i = 0; i < set.elems.size(); i++) {
        sum += set.elems.elementAt(i) instanceof IntValue number ? number.val : 0;
      }
      return sum;
    }
    return System.identityHashCode(value);
  }

  /** True only of equal values. TLC's own equality fails on values of different kinds. */
  private static boolean same(Value a, Value b) {
    if (a == b) {
      return true;
    } else if (a instanceof IntValue x) {
      return b instanceof IntValue y && x.val == y.val;
    } else if (a instanceof BoolValue x) {
      return b instanceof BoolValue y && x.val == y.val;
    }
    return a instanceof SetEnumValue x && b instanceof SetEnumValue y && same(x.elems, y.elems);
  }

  private static boolean same(ValueVec a, ValueVec b) {
    boolean same = a.size() == b.size();
    for (int i = 0; same && i < a.size(); i++) {
      same = same(a.elementAt(i), b.elementAt(i));
    }
    return same;
  }
}
