package dev.lockstep.value;

import java.math.BigInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Values of every kind, with strings that look like the syntax around them. */
public final class AnyValue {
  private AnyValue() {}

  public static Arbitrary<String> text() {
    return Arbitraries.oneOf(
        Arbitraries.of(
            "",
            "a",
            "b",
            "n1",
            "n1'",
            "1",
            "#set",
            "#meta",
            "\\",
            "\"",
            ">>",
            "a |-> 1",
            "TRUE",
            "\nState 2: <Next>\n/\\ x = 1",
            "@!@!@ENDMSG 2217 @!@!@",
            "====",
            "\u00a0\033[0m\ufffd",
            "\r\n\t\f\033[2J",
            " by the initial state:",
            "{\"format\":\"lockstep-trace\"}",
            "\uD83D\uDE00\u2028\u0085"),
        Arbitraries.strings().ofMaxLength(5));
  }

  public static Arbitrary<Value> value() {
    return nested(3);
  }

  private static Arbitrary<Value> nested(int depth) {
    BigInteger huge = BigInteger.TEN.pow(30);
    Arbitrary<Value> scalar =
        Arbitraries.oneOf(
            Arbitraries.integers().between(-1, 3).map(Value::of),
            Arbitraries.longs().map(Value::of),
            Arbitraries.bigIntegers().between(huge.negate(), huge).map(Value::of),
            Arbitraries.of(true, false).map(Value::of),
            Arbitraries.of("n1", "n2", "a", "1st").map(TlaModelValue::new),
            Arbitraries.of("Nat", "SUBSET {1, 2}", "[a: Int]").map(TlaOpaque::new),
            text().map(Value::of));
    if (depth == 0) {
      return scalar;
    }
    Arbitrary<Value> inner = nested(depth - 1);
    return Arbitraries.oneOf(
            scalar,
            inner.list().ofMaxSize(3).map(TlaSet::of),
            inner.list().ofMaxSize(3).map(TlaFunction::sequence),
            Arbitraries.maps(text(), inner).ofMaxSize(3).map(TlaFunction::record),
            Arbitraries.maps(inner, inner).ofMaxSize(3).map(TlaFunction::of))
        .withoutEdgeCases();
  }
}
