package dev.lockstep.value;

import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A finite set. Updates take logarithmic time and share structure. */
public final class TlaSet implements Value, Iterable<Value> {
  public static final TlaSet EMPTY = new TlaSet(Rope.EMPTY, 0);

  private final Rope elements;
  private final int hash;

  private TlaSet(Rope elements, int hash) {
    this.elements = elements;
    this.hash = hash;
  }

  public static TlaSet of(Value... elements) {
    return ofOwned(Arrays.copyOf(elements, elements.length, Value[].class));
  }

  public static TlaSet of(Collection<? extends Value> elements) {
    return ofOwned(elements.toArray(new Value[0]));
  }

  private static TlaSet ofOwned(Value[] items) {
    Value[] sorted = isAscending(items) ? items : sortedDistinct(items);
    int hash = 0;
    for (Value element : sorted) {
      hash += Kinds.mix(element.hashCode());
    }
    return new TlaSet(Rope.wrap(sorted), hash);
  }

  static boolean isAscending(Value[] items) {
    for (int i = 1; i < items.length; i++) {
      if (Kinds.compare(items[i - 1], items[i]) >= 0) {
        return false;
      }
    }
    return true;
  }

  private static Value[] sortedDistinct(Value[] items) {
    Arrays.sort(items);
    int size = 1;
    for (int i = 1; i < items.length; i++) {
      if (!items[i].equals(items[size - 1])) {
        items[size++] = items[i];
      }
    }
    return size == items.length ? items : Arrays.copyOf(items, size);
  }

  public int size() {
    return elements.size();
  }

  public boolean isEmpty() {
    return elements.isEmpty();
  }

  public boolean contains(Value element) {
    return elements.search(element) >= 0;
  }

  /** The elements in canonical order, as an unmodifiable view. */
  public List<Value> elements() {
    return elements;
  }

  public TlaSet with(Value element) {
    int index = elements.search(element);
    return index >= 0
        ? this
        : new TlaSet(elements.inserting(-index - 1, element), hash + Kinds.mix(element.hashCode()));
  }

  public TlaSet without(Value element) {
    int index = elements.search(element);
    return index < 0
        ? this
        : new TlaSet(elements.removing(index), hash - Kinds.mix(element.hashCode()));
  }

  @Override
  public Iterator<Value> iterator() {
    return elements.iterator();
  }

  @Override
  public TlaSet asSet() {
    return this;
  }

  int compare(TlaSet other) {
    return elements.compare(other.elements);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TlaSet that && hash == that.hash && compare(that) == 0;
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
