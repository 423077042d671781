package dev.lockstep.replay;

import dev.lockstep.io.InputException;
import dev.lockstep.trace.Header;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaModelValue;
import dev.lockstep.value.TlaParser;
import dev.lockstep.value.TlaSet;
import dev.lockstep.value.TlaString;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Compares the values of a {@linkplain Header#lossy lossy} trace with exact ones. */
public final class Lenient {
  private Lenient() {}

  /** Whether TLC could have written the exact value as the recorded one. */
  public static boolean matches(Value recorded, Value exact) {
    return align(recorded, exact).equals(exact);
  }

  /**
   * The recorded value, with each ambiguous part read as the kind that the exact value has there.
   */
  public static Value align(Value recorded, Value exact) {
    if (recorded instanceof TlaString name && exact instanceof TlaModelValue) {
      return new TlaModelValue(name.value());
    } else if (recorded instanceof TlaFunction list
        && list.isSequence()
        && exact instanceof TlaSet set) {
      return alignSet(list, set);
    } else if (recorded instanceof TlaFunction function && exact instanceof TlaFunction other) {
      return alignFunction(function, other);
    }
    return recorded;
  }

  private static Value alignSet(TlaFunction recorded, TlaSet exact) {
    List<Value> unmatched = new ArrayList<>(exact.elements());
    List<Value> elements = new ArrayList<>();
    for (Value element : recorded.values()) {
      int at = 0;
      while (at < unmatched.size() && !matches(element, unmatched.get(at))) {
        at++;
      }
      elements.add(at < unmatched.size() ? unmatched.remove(at) : element);
    }
    TlaSet set = TlaSet.of(elements);
    // A list with repeats was never a set.
    return set.size() == elements.size() ? set : recorded;
  }

  private static Value alignFunction(TlaFunction recorded, TlaFunction exact) {
    Map<Value, Value> entries = new HashMap<>();
    for (int i = 0; i < recorded.size(); i++) {
      Value key = recorded.keyAt(i);
      if (exact.get(key) == null && key instanceof TlaString text) {
        key = keyPrintedAs(text, exact);
      }
      Value value = recorded.values().get(i);
      Value other = exact.get(key);
      entries.put(key, other == null ? value : align(value, other));
    }
    return entries.size() == recorded.size() ? TlaFunction.of(entries) : recorded;
  }

  private static Value keyPrintedAs(TlaString text, TlaFunction exact) {
    try {
      Value key = TlaParser.parse(text.value());
      return exact.get(key) == null ? text : key;
    } catch (InputException notAValue) {
      return text;
    }
  }
}
