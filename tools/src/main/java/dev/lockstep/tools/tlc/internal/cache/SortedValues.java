package dev.lockstep.tools.tlc.internal.cache;

import org.jspecify.annotations.Nullable;
import tlc2.value.impl.FcnRcdValue;
import tlc2.value.impl.IntValue;
import tlc2.value.impl.SetEnumValue;
import tlc2.value.impl.UnionValue;
import tlc2.value.impl.Value;

/** Makes and uses TLC's sorted form of a value, where TLC would scan or compare all pairs. */
final class SortedValues {
  private SortedValues() {}

  /** Sorts a set of integers, which TLC then searches by halves. Sorting others could fail. */
  static Value sorted(Value value) {
    if (!(value instanceof SetEnumValue set)) {
      return value;
    }
    for (int i = 0; i < set.elems.size(); i++) {
      if (!(set.elems.elementAt(i) instanceof IntValue)) {
        return value;
      }
    }
    return set.normalize();
  }

  /** TLC scans a function's domain even when it is sorted. */
  static @Nullable Value search(FcnRcdValue table, Value key) {
    if (table.domain == null || !(key instanceof IntValue wanted) || !table.isNormalized()) {
      return null;
    }
    int low = 0;
    int high = table.domain.length - 1;
    while (low <= high && table.domain[(low + high) >>> 1] instanceof IntValue middle) {
      int at = (low + high) >>> 1;
      if (middle.val == wanted.val) {
        return table.values[at];
      } else if (middle.val < wanted.val) {
        low = at + 1;
      } else {
        high = at - 1;
      }
    }
    return null;
  }

  /** Of TLC's two ways to form a union, the one that sorts rather than compares all pairs. */
  static Value union(Value sets) {
    if (sets instanceof SetEnumValue listed) {
      boolean allListed = true;
      for (int i = 0; i < listed.elems.size(); i++) {
        allListed &= listed.elems.elementAt(i) instanceof SetEnumValue;
      }
      if (allListed) {
        return new UnionValue(sets).toSetEnum().normalize();
      }
    }
    return UnionValue.union(sets);
  }
}
