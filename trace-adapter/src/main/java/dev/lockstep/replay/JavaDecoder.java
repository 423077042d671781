package dev.lockstep.replay;

import dev.lockstep.io.InputException;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaInt;
import dev.lockstep.value.TlaSet;
import dev.lockstep.value.TlaText;
import dev.lockstep.value.Value;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes Java values of TLA+ values. */
final class JavaDecoder {
  private JavaDecoder() {}

  static Object decode(Value value, Type type) {
    Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
    if (!(raw instanceof Class<?> target) || target.isInstance(value)) {
      return value;
    } else if (target == Set.class) {
      return new LinkedHashSet<>(elements(value, parameter(type, 0)));
    } else if (target == List.class) {
      return elements(TlaFunction.sequence(value.asList()), parameter(type, 0));
    } else if (target == Map.class) {
      return entries(value.asFunction(), parameter(type, 0), parameter(type, 1));
    } else if (target.isEnum()) {
      return constant(value, target);
    } else if (Value.class.isAssignableFrom(target)) {
      throw mismatch(value, "a " + target.getSimpleName());
    } else if (target.isRecord()) {
      return RecordShape.of(target).fromValue(value);
    }
    return scalar(value, target);
  }

  private static Object scalar(Value value, Class<?> target) {
    if (target == int.class || target == Integer.class) {
      return value.asInt();
    } else if (target == long.class || target == Long.class) {
      return value.asLong();
    } else if (target == boolean.class || target == Boolean.class) {
      return value.asBoolean();
    } else if (target == String.class) {
      return value.asString();
    } else if (target == BigInteger.class && value instanceof TlaInt integer) {
      return integer.asBigInteger();
    }
    throw mismatch(value, "a " + target.getName());
  }

  private static Type parameter(Type type, int index) {
    return type instanceof ParameterizedType generic
        ? generic.getActualTypeArguments()[index]
        : Value.class;
  }

  /** A sequence will do for a set, which is how TLC's JSON writes one. */
  private static List<Object> elements(Value value, Type type) {
    List<Value> elements = value instanceof TlaSet set ? set.elements() : value.asList();
    return elements.stream().map(element -> decode(element, type)).toList();
  }

  private static Map<Object, Object> entries(TlaFunction function, Type keys, Type values) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < function.size(); i++) {
      map.put(decode(function.keyAt(i), keys), decode(function.values().get(i), values));
    }
    return map;
  }

  private static Object constant(Value value, Class<?> type) {
    for (Object constant : type.getEnumConstants()) {
      if (constant.toString().equals(value.asString())) {
        return constant;
      }
    }
    throw mismatch(value, "one of " + Arrays.toString(type.getEnumConstants()));
  }

  private static InputException mismatch(Value value, String wanted) {
    return new InputException("cannot convert " + TlaText.brief(value, 80) + " to " + wanted);
  }
}
