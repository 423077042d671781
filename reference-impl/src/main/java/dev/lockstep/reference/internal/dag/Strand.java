package dev.lockstep.reference.internal.dag;

import dev.lockstep.reference.node.Message;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Entries of one creator, each of which observes the one before. A correct process has one strand;
 * a Byzantine one gets another when it makes a message that observes the end of none of its own.
 */
public final class Strand {
  private final int number;
  private final List<Entry> entries = new ArrayList<>();

  Strand(int number) {
    this.number = number;
  }

  /** The newest entry that is in the cut, if any is. */
  public @Nullable Entry lastIn(Cut cut) {
    int length = cut.length(number);
    return length == 0 ? null : entries.get(length - 1);
  }

  /** The entries that are not in the cut, oldest first. */
  public List<Entry> outside(Cut cut) {
    return entries.subList(cut.length(number), entries.size());
  }

  /** The entry before the given one of this strand, if there is one. */
  @Nullable Entry before(Entry entry) {
    return entry.position() == 0 ? null : entries.get(entry.position() - 1);
  }

  boolean isWithin(Cut cut) {
    return cut.length(number) == entries.size();
  }

  Entry append(Message message, List<Entry> parents, Cut ancestors, int arrival) {
    Entry entry =
        new Entry(
            message, parents, ancestors.withOneMoreOf(number), number, entries.size(), arrival);
    entries.add(entry);
    return entry;
  }
}
