package dev.lockstep.value;

import dev.lockstep.io.InputException;
import java.math.BigInteger;
import java.util.List;

/**
 * An immutable TLA+ value.
 *
 * <p>Equality is that of TLA+: sequences and records are functions, and a model value is not a
 * string. {@link #compareTo} is a total order that agrees with it, and {@code toString} prints
 * TLA+. The {@code as} methods throw {@link InputException} on a value of another kind.
 */
public sealed interface Value extends Comparable<Value>
    permits TlaBool, TlaInt, TlaString, TlaModelValue, TlaOpaque, TlaSet, TlaFunction {

  static TlaBool of(boolean value) {
    return value ? TlaBool.TRUE : TlaBool.FALSE;
  }

  static TlaInt of(long value) {
    return TlaInt.of(value);
  }

  static TlaInt of(BigInteger value) {
    return TlaInt.of(value);
  }

  static TlaString of(String value) {
    return new TlaString(value);
  }

  default boolean asBoolean() {
    throw Kinds.mismatch("a boolean", this);
  }

  default int asInt() {
    throw Kinds.mismatch("a 32-bit integer", this);
  }

  default long asLong() {
    throw Kinds.mismatch("a 64-bit integer", this);
  }

  /** The text of a string, or the name of a model value. */
  default String asString() {
    throw Kinds.mismatch("a string", this);
  }

  default TlaSet asSet() {
    throw Kinds.mismatch("a set", this);
  }

  default TlaFunction asFunction() {
    throw Kinds.mismatch("a function, record or sequence", this);
  }

  /** The elements of a sequence. */
  default List<Value> asList() {
    throw Kinds.mismatch("a sequence", this);
  }

  /** A field of a record. */
  default Value field(String name) {
    return asFunction().apply(of(name));
  }

  /** The kind of value in words, such as "a model value". */
  default String kind() {
    return Kinds.describe(this);
  }

  @Override
  default int compareTo(Value other) {
    return Kinds.compare(this, other);
  }
}
