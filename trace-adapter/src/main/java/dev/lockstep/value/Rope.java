package dev.lockstep.value;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;

/**
 * A persistent list as a counted B-tree: an update copies one path, so following a trace does not
 * slow down as the state grows. A short list is a single array.
 */
final class Rope extends AbstractList<Value> implements RandomAccess {
  private static final int WIDTH = 32;
  private static final Rope[] NO_CHILDREN = {};
  private static final int[] NO_STARTS = {};
  static final Rope EMPTY = new Rope(new Value[0]);

  /** The elements of a leaf, or the first element under each child. */
  private final Value[] items;

  private final Rope[] children;
  private final int[] starts;
  private final int size;

  private Rope(Value[] items) {
    this.items = items;
    this.children = NO_CHILDREN;
    this.starts = NO_STARTS;
    this.size = items.length;
  }

  private Rope(Rope[] children) {
    this.items = new Value[children.length];
    this.children = children;
    this.starts = new int[children.length];
    int total = 0;
    for (int i = 0; i < children.length; i++) {
      items[i] = children[i].items[0];
      starts[i] = total;
      total += children[i].size;
    }
    this.size = total;
  }

  /** A branch with one child replaced, made without a look at the others. */
  @SuppressWarnings("ReferenceEquality")
  private Rope(Rope branch, int at, Rope child) {
    int growth = child.size - branch.children[at].size;
    boolean sameFirst = branch.items[at] == child.items[0];
    this.items =
        sameFirst ? branch.items : spliced(branch.items, at, 1, new Value[] {child.items[0]});
    this.children = branch.children.clone();
    this.children[at] = child;
    this.starts =
        growth == 0 || at == children.length - 1
            ? branch.starts
            : shifted(branch.starts, at + 1, growth);
    this.size = branch.size + growth;
  }

  private static int[] shifted(int[] starts, int from, int by) {
    int[] result = starts.clone();
    for (int i = from; i < result.length; i++) {
      result[i] += by;
    }
    return result;
  }

  /** Takes the array over. It stays one leaf until it is first updated. */
  static Rope wrap(Value[] items) {
    return items.length == 0 ? EMPTY : new Rope(items);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Value get(int index) {
    Rope node = this;
    int rest = index;
    while (!node.isLeaf()) {
      int child = node.childAt(rest);
      rest -= node.starts[child];
      node = node.children[child];
    }
    return node.items[rest];
  }

  /** As {@link Arrays#binarySearch}, for a sorted rope. */
  int search(Value value) {
    Rope node = this;
    int offset = 0;
    while (true) {
      int found = node.searchItems(value);
      if (node.isLeaf()) {
        return found >= 0 ? found + offset : found - offset;
      }
      int child = found >= 0 ? found : Math.max(0, -found - 2);
      offset += node.starts[child];
      node = node.children[child];
    }
  }

  private int searchItems(Value value) {
    int low = 0;
    int high = items.length - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int order = Kinds.compare(items[middle], value);
      if (order == 0) {
        return middle;
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -low - 1;
  }

  Rope inserting(int index, Value value) {
    return asTree().splice(index, 0, new Value[] {value}).asTree();
  }

  Rope replacing(int index, Value value) {
    return asTree().splice(index, 1, new Value[] {value});
  }

  Rope removing(int index) {
    return asTree().splice(index, 1, EMPTY.items);
  }

  private Rope splice(int index, int removed, Value[] added) {
    if (isLeaf()) {
      return wrap(spliced(items, index, removed, added));
    }
    int at = childAt(index);
    Rope child = children[at].splice(index - starts[at], removed, added);
    if (child.size > 0 && child.items.length <= WIDTH) {
      return new Rope(this, at, child);
    }
    Rope[] result = spliced(children, at, 1, child.split());
    return result.length == 0 ? EMPTY : new Rope(result);
  }

  private Rope asTree() {
    Rope root = this;
    while (root.items.length > WIDTH) {
      root = new Rope(root.split());
    }
    return root;
  }

  private Rope[] split() {
    Rope[] parts = new Rope[(items.length + WIDTH - 1) / WIDTH];
    for (int i = 0; i < parts.length; i++) {
      int from = (int) ((long) items.length * i / parts.length);
      int to = (int) ((long) items.length * (i + 1) / parts.length);
      parts[i] =
          isLeaf()
              ? new Rope(Arrays.copyOfRange(items, from, to))
              : new Rope(Arrays.copyOfRange(children, from, to));
    }
    return parts;
  }

  private static <T> T[] spliced(T[] array, int index, int removed, T[] added) {
    T[] result = Arrays.copyOf(array, array.length - removed + added.length);
    System.arraycopy(added, 0, result, index, added.length);
    System.arraycopy(
        array, index + removed, result, index + added.length, array.length - index - removed);
    return result;
  }

  private boolean isLeaf() {
    return children.length == 0;
  }

  private int childAt(int index) {
    int found = Arrays.binarySearch(starts, index);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /** Orders by length, then element by element. */
  @SuppressWarnings("ReferenceEquality")
  int compare(Rope other) {
    if (this == other) {
      return 0;
    }
    int order = Integer.compare(size, other.size);
    for (int i = 0; order == 0 && i < size; i++) {
      order = Kinds.compare(get(i), other.get(i));
    }
    return order;
  }
}
