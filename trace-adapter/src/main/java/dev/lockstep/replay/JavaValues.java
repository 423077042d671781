package dev.lockstep.replay;

import dev.lockstep.io.internal.Limits;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaModelValue;
import dev.lockstep.value.TlaSet;
import dev.lockstep.value.Value;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Converts between plain Java values and TLA+ values.
 *
 * <p>Booleans, integers and strings are themselves. An enum is the string of its {@code toString},
 * a record is a record, a {@code Set} is a set, a {@code Map} is a function, and other collections
 * and arrays are sequences. A {@link Value} passes through. See also {@link ModelValues}.
 */
public final class JavaValues {
  private JavaValues() {}

  /** Throws {@link IllegalArgumentException} for null, and for a type with no TLA+ form. */
  public static Value toValue(@Nullable Object object) {
    return convert(object, 0);
  }

  /**
   * The reverse of {@link #toValue}. Collections get their element types from record components.
   */
  @SuppressWarnings("unchecked")
  public static <T> T fromValue(Value value, Class<T> type) {
    return (T)
        MethodType.methodType(type).wrap().returnType().cast(JavaDecoder.decode(value, type));
  }

  private static Value convert(@Nullable Object object, int depth) {
    if (depth > Limits.NESTING) {
      throw new IllegalArgumentException(Limits.TOO_DEEP + "; does a value contain itself?");
    } else if (object instanceof Value value) {
      return value;
    } else if (object instanceof Set<?> set) {
      return TlaSet.of(convertAll(set, depth));
    } else if (object instanceof Collection<?> sequence) {
      return TlaFunction.sequence(convertAll(sequence, depth));
    } else if (object instanceof Map<?, ?> map) {
      return function(map, depth);
    } else if (object instanceof Record record) {
      return RecordShape.of(record.getClass()).toValue(record, part -> convert(part, depth + 1));
    } else if (object != null && object.getClass().isArray()) {
      Value[] elements = new Value[Array.getLength(object)];
      for (int i = 0; i < elements.length; i++) {
        elements[i] = convert(Array.get(object, i), depth + 1);
      }
      return TlaFunction.sequence(elements);
    }
    return scalar(object);
  }

  private static Value function(Map<?, ?> map, int depth) {
    Map<Value, Value> entries = new HashMap<>();
    map.forEach((key, value) -> entries.put(convert(key, depth + 1), convert(value, depth + 1)));
    if (entries.size() != map.size()) {
      throw new IllegalArgumentException("two keys of a map are the same TLA+ value");
    }
    return TlaFunction.of(entries);
  }

  private static Value scalar(@Nullable Object object) {
    if (object instanceof Integer
        || object instanceof Long
        || object instanceof Short
        || object instanceof Byte
        || object instanceof AtomicInteger
        || object instanceof AtomicLong) {
      return Value.of(((Number) object).longValue());
    } else if (object instanceof CharSequence || object instanceof Character) {
      return Value.of(object.toString());
    } else if (object instanceof Boolean bool) {
      return Value.of(bool);
    } else if (object instanceof BigInteger big) {
      return Value.of(big);
    } else if (object instanceof Enum<?> constant) {
      return constant.getDeclaringClass().isAnnotationPresent(ModelValues.class)
          ? new TlaModelValue(constant.toString())
          : Value.of(constant.toString());
    }
    throw new IllegalArgumentException(
        (object == null ? "null" : "a " + object.getClass().getName())
            + " has no TLA+ form; use booleans, integers, strings, enums, records, sets, lists and"
            + " maps");
  }

  private static List<Value> convertAll(Collection<?> objects, int depth) {
    List<Value> values = new ArrayList<>(objects.size());
    for (Object object : objects) {
      values.add(convert(object, depth + 1));
    }
    return values;
  }
}
