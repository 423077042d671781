package dev.lockstep.value;

import dev.lockstep.io.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A function with a finite domain, which is also what a sequence or a record is. Entries are in the
 * canonical order of their keys. Updates take logarithmic time and share structure.
 */
public final class TlaFunction implements Value {
  public static final TlaFunction EMPTY = new TlaFunction(null, Rope.EMPTY, 0);

  /** Null exactly when the domain is 1..n. */
  private final @Nullable Rope keys;

  private final Rope values;
  private final int hash;

  private TlaFunction(@Nullable Rope keys, Rope values, int hash) {
    this.keys = keys == null || isOneToN(keys) ? null : keys;
    this.values = values;
    this.hash = hash;
  }

  public static TlaFunction sequence(Value... elements) {
    return build(null, Arrays.copyOf(elements, elements.length, Value[].class));
  }

  public static TlaFunction sequence(List<? extends Value> elements) {
    return build(null, elements.toArray(new Value[0]));
  }

  public static TlaFunction record(Map<String, ? extends Value> fields) {
    Map<Value, Value> entries = new TreeMap<>();
    fields.forEach((name, value) -> entries.put(Value.of(name), value));
    return of(entries);
  }

  public static TlaFunction of(Map<? extends Value, ? extends Value> entries) {
    return of(List.copyOf(entries.keySet()), List.copyOf(entries.values()));
  }

  /** Pairs keys, in any order, with values. A key given twice is an {@link InputException}. */
  public static TlaFunction of(List<? extends Value> keys, List<? extends Value> values) {
    if (keys.size() != values.size()) {
      throw new IllegalArgumentException(keys.size() + " keys for " + values.size() + " values");
    }
    Value[] domain = keys.toArray(new Value[0]);
    Value[] range = values.toArray(new Value[0]);
    if (!TlaSet.isAscending(domain)) {
      Map<Value, Value> sorted = new TreeMap<>();
      for (int i = 0; i < domain.length; i++) {
        if (sorted.put(domain[i], range[i]) != null) {
          throw new InputException("the key " + TlaText.brief(domain[i], 80) + " is given twice");
        }
      }
      domain = sorted.keySet().toArray(domain);
      range = sorted.values().toArray(range);
    }
    return build(Rope.wrap(domain), range);
  }

  private static TlaFunction build(@Nullable Rope keys, Value[] values) {
    int hash = 0;
    for (int i = 0; i < values.length; i++) {
      hash += hash(keys == null ? i + 1 : keys.get(i).hashCode(), values[i]);
    }
    return new TlaFunction(keys, Rope.wrap(values), hash);
  }

  private static int hash(int keyHash, Value value) {
    return Kinds.mix(Kinds.mix(keyHash) + value.hashCode());
  }

  /** Keys are sorted and distinct, so the two ends tell. */
  private static boolean isOneToN(Rope keys) {
    int size = keys.size();
    return size == 0
        || (keys.get(0).equals(Value.of(1)) && keys.get(size - 1).equals(Value.of(size)));
  }

  public int size() {
    return values.size();
  }

  /** Whether the domain is 1..n, for some n that may be 0. */
  public boolean isSequence() {
    return keys == null;
  }

  /** Whether the domain is a non-empty set of strings. */
  public boolean isRecord() {
    return keys != null
        && keys.get(0) instanceof TlaString
        && keys.get(keys.size() - 1) instanceof TlaString;
  }

  /** The key of an entry, counting from 0. */
  public Value keyAt(int index) {
    return keys == null ? Value.of(index + 1L) : keys.get(index);
  }

  /** The values in the order of their keys, as an unmodifiable view. */
  public List<Value> values() {
    return values;
  }

  /** The value at a key, or null outside the domain. */
  public @Nullable Value get(Value key) {
    int index = search(key);
    return index < 0 ? null : values.get(index);
  }

  /** The value at a key, or an {@link InputException} outside the domain. */
  public Value apply(Value key) {
    Value value = get(key);
    if (value == null) {
      throw new InputException(
          "there is no " + TlaText.brief(key, 80) + " in " + TlaText.brief(this, 80));
    }
    return value;
  }

  /** This function with an entry added or replaced. */
  public TlaFunction with(Value key, Value value) {
    int index = search(key);
    int added = hash + hash(key.hashCode(), value);
    if (index >= 0) {
      int replaced = added - hash(key.hashCode(), values.get(index));
      return new TlaFunction(keys, values.replacing(index, value), replaced);
    } else if (keys == null && key.equals(Value.of(size() + 1L))) {
      return new TlaFunction(null, values.inserting(size(), value), added);
    }
    Rope domain = domain();
    int at = -domain.search(key) - 1;
    return new TlaFunction(domain.inserting(at, key), values.inserting(at, value), added);
  }

  /** This function with a key taken out of its domain. */
  public TlaFunction without(Value key) {
    int index = search(key);
    if (index < 0) {
      return this;
    }
    Rope rest = keys == null && index == size() - 1 ? null : domain().removing(index);
    return new TlaFunction(
        rest, values.removing(index), hash - hash(key.hashCode(), values.get(index)));
  }

  /** This sequence with one more element. */
  public TlaFunction append(Value element) {
    return with(Value.of(asList().size() + 1L), element);
  }

  private int search(Value key) {
    if (keys != null) {
      return keys.search(key);
    }
    boolean inside =
        key instanceof TlaInt i && i.fitsLong() && i.asLong() >= 1 && i.asLong() <= size();
    return inside ? key.asInt() - 1 : -1;
  }

  private Rope domain() {
    if (keys != null) {
      return keys;
    }
    Value[] indices = new Value[size()];
    Arrays.setAll(indices, this::keyAt);
    return Rope.wrap(indices);
  }

  @Override
  public TlaFunction asFunction() {
    return this;
  }

  @Override
  public List<Value> asList() {
    return keys == null ? values : Value.super.asList();
  }

  int compare(TlaFunction other) {
    int order =
        keys == null || other.keys == null
            ? Boolean.compare(keys != null, other.keys != null)
            : keys.compare(other.keys);
    return order != 0 ? order : values.compare(other.values);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TlaFunction that && hash == that.hash && compare(that) == 0;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return TlaText.of(this);
  }
}
