package dev.lockstep.tools.tlc.internal.evaluate;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import tlc2.tool.distributed.InternRMI;
import util.UniqueString;

/**
 * Orders the strings that a spec builds during random walks: shorter first, then alphabetically, as
 * a counter makes them. TLC orders strings by when it first met them, so the order of a set, and
 * what CHOOSE picks, would depend on which walks the thread took before. Whatever does not walk at
 * random keeps TLC's order.
 */
final class LateStrings implements InternRMI {
  /** Above the number of every string that TLC has met before. */
  private static final int FIRST = 1 << 24;

  /** Strings mostly come in rising order, so each takes only this share of the gap above it. */
  private static final int SHARE = 256;

  private final NavigableMap<String, UniqueString> strings =
      new TreeMap<>(
          Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
  private final Constructor<UniqueString> constructor;
  private final Field number;

  private LateStrings() throws ReflectiveOperationException {
    constructor = UniqueString.class.getDeclaredConstructor(String.class, int.class);
    constructor.setAccessible(true);
    number = UniqueString.class.getDeclaredField("tok");
    number.setAccessible(true);
  }

  static void install() {
    try {
      UniqueString.setSource(new LateStrings());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("UniqueString", e);
    }
  }

  @Override
  public UniqueString intern(String text) {
    Map.Entry<String, UniqueString> below = strings.lowerEntry(text);
    Map.Entry<String, UniqueString> above = strings.higherEntry(text);
    int low = below == null ? FIRST : below.getValue().getTok();
    int gap = (above == null ? Integer.MAX_VALUE : above.getValue().getTok()) - low;
    try {
      UniqueString made = constructor.newInstance(text, low + 1 + gap / SHARE);
      strings.put(text, made);
      if (gap < 2) {
        spread();
      }
      return made;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("UniqueString", e);
    }
  }

  /** Makes room. The order stays, which is all that TLC's values take from the numbers. */
  private void spread() throws IllegalAccessException {
    int step = (Integer.MAX_VALUE - FIRST) / (strings.size() + 1);
    int next = FIRST;
    for (UniqueString string : strings.values()) {
      next += step;
      number.setInt(string, next);
    }
  }
}
