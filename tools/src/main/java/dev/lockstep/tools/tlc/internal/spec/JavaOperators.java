package dev.lockstep.tools.tlc.internal.spec;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Set;
import tlc2.value.impl.MethodValue;
import tlc2.value.impl.OpRcdValue;
import tlc2.value.impl.OpValue;

/** Tells the operators in Java whose value follows from their arguments, by the code they run. */
final class JavaOperators {
  private static final Set<String> PURE_CLASSES =
      Set.of(
          "Naturals",
          "Integers",
          "Strings",
          "Sequences",
          "FiniteSets",
          "Bags",
          "TransitiveClosure");

  private static final Set<String> PURE_IN_TLC =
      Set.of("MakeFcn", "CombineFcn", "SortSeq", "Permutations", "ToString", "Assert", "TLCEval");

  private JavaOperators() {}

  /** False for whatever is not known to be, such as an override of the user's. */
  static boolean isPure(OpValue operator) {
    if (operator.getClass() != MethodValue.class) {
      // A table of values from the configuration.
      return operator.getClass() == OpRcdValue.class;
    }
    Method method = method((MethodValue) operator);
    Class<?> owner = method.getDeclaringClass();
    return owner.getPackageName().equals("tlc2.module")
        && (owner.getSimpleName().equals("TLC")
            ? PURE_IN_TLC.contains(method.getName())
            : PURE_CLASSES.contains(owner.getSimpleName()));
  }

  private static Method method(MethodValue operator) {
    try {
      Field field = MethodValue.class.getDeclaredField("md");
      field.setAccessible(true);
      return (Method) field.get(operator);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("MethodValue.md", e);
    }
  }
}
