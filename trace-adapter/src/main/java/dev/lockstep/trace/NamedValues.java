package dev.lockstep.trace;

import dev.lockstep.value.Value;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A small immutable map that keeps its order, and costs two arrays rather than a hash table. */
final class NamedValues extends AbstractMap<String, Value> {
  static final NamedValues EMPTY = new NamedValues(new String[0], new Value[0]);

  private final String[] names;
  private final Value[] values;

  NamedValues(String[] names, Value[] values) {
    this.names = names;
    this.values = values;
  }

  static NamedValues copyOf(Map<String, ? extends Value> map) {
    if (map instanceof NamedValues named) {
      return named;
    }
    return map.isEmpty()
        ? EMPTY
        : new NamedValues(map.keySet().toArray(new String[0]), map.values().toArray(new Value[0]));
  }

  NamedValues with(String name, Value value) {
    int index = indexOf(name);
    if (index >= 0) {
      Value[] changed = values.clone();
      changed[index] = value;
      return new NamedValues(names, changed);
    }
    String[] moreNames = Arrays.copyOf(names, names.length + 1);
    Value[] moreValues = Arrays.copyOf(values, values.length + 1);
    moreNames[names.length] = name;
    moreValues[names.length] = value;
    return new NamedValues(moreNames, moreValues);
  }

  private int indexOf(@Nullable Object name) {
    for (int i = 0; i < names.length; i++) {
      if (names[i].equals(name)) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public @Nullable Value get(@Nullable Object name) {
    int index = indexOf(name);
    return index < 0 ? null : values[index];
  }

  @Override
  public boolean containsKey(@Nullable Object name) {
    return indexOf(name) >= 0;
  }

  @Override
  public int size() {
    return names.length;
  }

  @Override
  public Set<Entry<String, Value>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return names.length;
      }

      @Override
      public Iterator<Entry<String, Value>> iterator() {
        return new Entries();
      }
    };
  }

  private final class Entries implements Iterator<Entry<String, Value>> {
    private int index;

    @Override
    public boolean hasNext() {
      return index < names.length;
    }

    @Override
    public Entry<String, Value> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      index++;
      return Map.entry(names[index - 1], values[index - 1]);
    }
  }
}
