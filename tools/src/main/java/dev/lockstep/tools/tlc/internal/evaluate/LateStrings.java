package dev.lockstep.tools.tlc.internal.evaluate;

import java.lang.reflect.Constructor;
import java.util.HashSet;
import java.util.Set;
import tlc2.tool.distributed.InternRMI;
import util.UniqueString;

/**
 * Numbers the strings that a spec builds as it runs. TLC orders strings by when it first met them,
 * so the order of a set, and what CHOOSE picks, would depend on which traces came before.
 */
final class LateStrings implements InternRMI {
  /** Above the number of every string in the spec's text. */
  private static final int FIRST = 1 << 24;

  private final Set<Integer> taken = new HashSet<>();
  private final Constructor<UniqueString> constructor;

  private LateStrings() {
    try {
      constructor = UniqueString.class.getDeclaredConstructor(String.class, int.class);
      constructor.setAccessible(true);
    } catch (NoSuchMethodException e) {
      throw new LinkageError("UniqueString(String, int)", e);
    }
  }

  static void install() {
    UniqueString.setSource(new LateStrings());
  }

  @Override
  public UniqueString intern(String text) {
    long hash = 0;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash + text.charAt(i)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    int number;
    do {
      number = FIRST + Math.floorMod(hash++, Integer.MAX_VALUE - FIRST);
    } while (!taken.add(number));
    try {
      return constructor.newInstance(text, number);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(constructor.toString(), e);
    }
  }
}
