package dev.lockstep.tools.tlc.internal.spec;

import org.jspecify.annotations.Nullable;
import tlc2.value.impl.FcnLambdaValue;
import tlc2.value.impl.FcnRcdValue;
import tlc2.value.impl.IntValue;
import tlc2.value.impl.RecordValue;
import tlc2.value.impl.StringValue;
import tlc2.value.impl.TupleValue;
import tlc2.value.impl.Value;

/** One view of TLC's four kinds of function, with the keys in TLC's order. */
public final class Table {
  private final Value function;
  private final Value[] values;

  private Table(Value function, Value[] values) {
    this.function = function;
    this.values = values;
  }

  /** Null if the value is no function. */
  public static @Nullable Table of(@Nullable Value value) {
    if (value instanceof TupleValue tuple) {
      return new Table(tuple, tuple.elems);
    } else if (value instanceof FcnRcdValue function) {
      return new Table(function.normalize(), function.values);
    } else if (value instanceof RecordValue fields) {
      return new Table(fields.normalize(), fields.values);
    }
    return value instanceof FcnLambdaValue ? of(value.toFcnRcd()) : null;
  }

  public int size() {
    return values.length;
  }

  public Value value(int index) {
    return values[index];
  }

  /** Puts an equal value in the place of one. */
  public void replace(int index, Value equal) {
    values[index] = equal;
  }

  public Value key(int index) {
    if (function instanceof FcnRcdValue table) {
      return table.intv == null ? table.domain[index] : IntValue.gen(table.intv.low + index);
    }
    return function instanceof RecordValue fields
        ? new StringValue(fields.names[index])
        : IntValue.gen(index + 1);
  }

  public boolean isSequence() {
    return function instanceof TupleValue
        || size() == 0
        || (isInt(key(0), 1) && isInt(key(size() - 1), size()));
  }

  /** Whether the keys at an index are known to be equal, without building them. */
  public boolean sharesKey(int index, Table other, int otherIndex) {
    if (function instanceof RecordValue mine && other.function instanceof RecordValue theirs) {
      return mine.names[index] == theirs.names[otherIndex];
    } else if (function instanceof FcnRcdValue mine
        && other.function instanceof FcnRcdValue theirs
        && mine.intv == null
        && theirs.intv == null) {
      return mine.domain[index] == theirs.domain[otherIndex];
    }
    return function instanceof TupleValue
        && other.function instanceof TupleValue
        && index == otherIndex;
  }

  private static boolean isInt(Value key, int expected) {
    return key instanceof IntValue number && number.val == expected;
  }
}
