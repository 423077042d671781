package dev.lockstep.replay;

import dev.lockstep.io.InputException;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaModelValue;
import dev.lockstep.value.TlaText;
import dev.lockstep.value.Value;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** How one record class maps to a TLA+ record, worked out once. */
final class RecordShape {
  private static final ClassValue<RecordShape> SHAPES =
      new ClassValue<>() {
        @Override
        protected RecordShape computeValue(Class<?> type) {
          return new RecordShape(type);
        }
      };

  private final Class<?> type;
  private final boolean modelValue;
  private final List<Method> accessors;
  private final List<? extends Value> names;

  private RecordShape(Class<?> type) {
    this.type = type;
    this.modelValue = type.isAnnotationPresent(ModelValues.class);
    this.accessors =
        Arrays.stream(type.getRecordComponents())
            .map(RecordComponent::getAccessor)
            .sorted(Comparator.comparing(Method::getName))
            .toList();
    this.names = accessors.stream().map(accessor -> Value.of(accessor.getName())).toList();
    accessors.forEach(accessor -> accessor.setAccessible(true));
    if (modelValue && (names.size() != 1 || accessors.get(0).getReturnType() != String.class)) {
      throw new IllegalArgumentException(
          "@ModelValues needs " + type.getName() + " to have one component, a String");
    }
  }

  static RecordShape of(Class<?> type) {
    return SHAPES.get(type);
  }

  Value toValue(Record record, Function<Object, Value> convert) {
    List<Value> values = new ArrayList<>(accessors.size());
    try {
      for (Method accessor : accessors) {
        values.add(convert.apply(accessor.invoke(record)));
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("cannot read a " + type.getName() + ": " + cause(e), e);
    }
    return modelValue ? new TlaModelValue(values.get(0).asString()) : TlaFunction.of(names, values);
  }

  Object fromValue(Value value) {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    Object[] parts = new Object[components.length];
    for (int i = 0; i < parts.length; i++) {
      types[i] = components[i].getType();
      Value part = modelValue ? value : value.field(components[i].getName());
      parts[i] = JavaDecoder.decode(part, components[i].getGenericType());
    }
    try {
      Constructor<?> constructor = type.getDeclaredConstructor(types);
      constructor.setAccessible(true);
      return constructor.newInstance(parts);
    } catch (ReflectiveOperationException e) {
      throw new InputException(
          "cannot make a " + type.getName() + " of " + TlaText.brief(value, 80) + ": " + cause(e),
          e);
    }
  }

  private static String cause(ReflectiveOperationException e) {
    return String.valueOf(e instanceof InvocationTargetException ? e.getCause() : e);
  }
}
