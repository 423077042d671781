package dev.lockstep.tools.tlc.internal.spec;

import dev.lockstep.io.InputException;
import dev.lockstep.value.TlaBool;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaInt;
import dev.lockstep.value.TlaModelValue;
import dev.lockstep.value.TlaOpaque;
import dev.lockstep.value.TlaSet;
import dev.lockstep.value.TlaString;
import dev.lockstep.value.Value;
import java.util.Arrays;
import java.util.List;
import tlc2.value.impl.BoolValue;
import tlc2.value.impl.Enumerable;
import tlc2.value.impl.FcnRcdValue;
import tlc2.value.impl.IntValue;
import tlc2.value.impl.ModelValue;
import tlc2.value.impl.RecordValue;
import tlc2.value.impl.SetEnumValue;
import tlc2.value.impl.StringValue;
import tlc2.value.impl.TupleValue;
import tlc2.value.impl.ValueVec;
import util.UniqueString;

/** Between TLC's values and ours. */
public final class Conversions {
  private Conversions() {}

  public static Value fromTlc(tlc2.value.impl.Value value) {
    if (value instanceof IntValue number) {
      return Value.of(number.val);
    } else if (value instanceof StringValue text) {
      return Value.of(text.val.toString());
    } else if (value instanceof BoolValue truth) {
      return Value.of(truth.val);
    } else if (value instanceof ModelValue name) {
      return new TlaModelValue(name.val.toString());
    }
    Table table = Table.of(value);
    if (table != null) {
      return fromTlc(table);
    } else if (!(value instanceof Enumerable)) {
      return new TlaOpaque(value.toString());
    }
    ValueVec elements = ((SetEnumValue) value.toSetEnum()).elems;
    Value[] converted = new Value[elements.size()];
    for (int i = 0; i < converted.length; i++) {
      converted[i] = fromTlc(elements.elementAt(i));
    }
    return TlaSet.of(converted);
  }

  private static Value fromTlc(Table table) {
    Value[] values = new Value[table.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = fromTlc(table.value(i));
    }
    if (table.isSequence()) {
      return TlaFunction.sequence(values);
    }
    Value[] keys = new Value[values.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = fromTlc(table.key(i));
    }
    return TlaFunction.of(Arrays.asList(keys), Arrays.asList(values));
  }

  /** Throws {@link InputException} for a value that TLC cannot hold. */
  public static tlc2.value.impl.Value toTlc(Value value) {
    if (value instanceof TlaInt) {
      return IntValue.gen(value.asInt());
    } else if (value instanceof TlaString) {
      return new StringValue(value.asString());
    } else if (value instanceof TlaBool) {
      return value.asBoolean() ? BoolValue.ValTrue : BoolValue.ValFalse;
    } else if (value instanceof TlaModelValue) {
      return ModelValue.make(value.asString());
    } else if (value instanceof TlaSet set) {
      return new SetEnumValue(toTlc(set.elements()), false).normalize();
    } else if (value instanceof TlaFunction function) {
      return toTlc(function);
    }
    throw new InputException("TLC cannot hold " + value.kind());
  }

  private static tlc2.value.impl.Value toTlc(TlaFunction function) {
    tlc2.value.impl.Value[] values = toTlc(function.values());
    if (function.isSequence()) {
      return new TupleValue(values);
    } else if (function.isRecord()) {
      UniqueString[] names = new UniqueString[values.length];
      Arrays.setAll(names, i -> UniqueString.uniqueStringOf(function.keyAt(i).asString()));
      return new RecordValue(names, values, false).normalize();
    }
    tlc2.value.impl.Value[] keys = new tlc2.value.impl.Value[values.length];
    Arrays.setAll(keys, i -> toTlc(function.keyAt(i)));
    return new FcnRcdValue(keys, values, false).normalize();
  }

  private static tlc2.value.impl.Value[] toTlc(List<Value> values) {
    return values.stream().map(Conversions::toTlc).toArray(tlc2.value.impl.Value[]::new);
  }
}
