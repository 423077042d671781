package dev.lockstep.reference.internal.dag;

import java.util.Arrays;
import java.util.Collection;

/**
 * A set of entries that is closed under parents, held as a length for each {@link Strand}. Its size
 * in memory follows the width of the DAG, not its age. Immutable.
 */
public final class Cut {
  /** Holds nothing. */
  public static final Cut EMPTY = new Cut(new int[0]);

  private final int[] lengths;

  private Cut(int[] lengths) {
    this.lengths = lengths;
  }

  /** The entries and all that they have a path to. */
  public static Cut below(Collection<Entry> entries) {
    int width = 0;
    for (Entry entry : entries) {
      width = Math.max(width, entry.past().lengths.length);
    }
    int[] union = new int[width];
    for (Entry entry : entries) {
      raise(union, entry.past().lengths);
    }
    return new Cut(union);
  }

  /** What is in either cut. */
  public Cut union(Cut other) {
    int[] union = Arrays.copyOf(lengths, Math.max(lengths.length, other.lengths.length));
    raise(union, other.lengths);
    return new Cut(union);
  }

  /** What is in both cuts. */
  public Cut intersection(Cut other) {
    int[] common = new int[lengths.length];
    Arrays.setAll(common, strand -> Math.min(lengths[strand], other.length(strand)));
    return new Cut(common);
  }

  /** Whether the entry is in this cut. */
  public boolean contains(Entry entry) {
    return entry.position() < length(entry.strand());
  }

  int length(int strand) {
    return strand < lengths.length ? lengths[strand] : 0;
  }

  Cut withOneMoreOf(int strand) {
    int[] longer = Arrays.copyOf(lengths, Math.max(lengths.length, strand + 1));
    longer[strand]++;
    return new Cut(longer);
  }

  private static void raise(int[] target, int[] lengths) {
    for (int strand = 0; strand < lengths.length; strand++) {
      target[strand] = Math.max(target[strand], lengths[strand]);
    }
  }
}
