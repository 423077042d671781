package dev.lockstep.reference.internal.dag;

import dev.lockstep.reference.node.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One node's append-only DAG, indexed by id, by strand and by layer. */
public final class Dag {
  private final Map<Integer, Entry> byId = new LinkedHashMap<>();
  private final List<Strand> strands = new ArrayList<>();
  private final Map<Integer, List<Strand>> strandsByCreator = new HashMap<>();
  private final Map<Integer, List<Entry>> witnessesByLayer = new HashMap<>();
  private final Map<Integer, Entry> newestByCreator = new HashMap<>();

  /** Adds a message whose parents are here. Its construction then gives it a layer. */
  public Entry add(Message message, List<Entry> parents) {
    Cut ancestors = Cut.below(parents);
    Strand strand = strandToExtend(message.ref().creator(), ancestors);
    Entry entry = strand.append(message, parents, ancestors, byId.size());
    byId.put(entry.id(), entry);
    newestByCreator.put(entry.creator(), entry);
    return entry;
  }

  /** Puts a new entry in its round or frame. */
  public void place(Entry entry, int layer, boolean isWitness) {
    entry.setLayer(layer, isWitness);
    if (isWitness) {
      witnessesByLayer.computeIfAbsent(layer, key -> new ArrayList<>()).add(entry);
    }
  }

  public @Nullable Entry find(int id) {
    return byId.get(id);
  }

  /** The ids of all entries, in order of arrival. */
  public Set<Integer> ids() {
    return Collections.unmodifiableSet(byId.keySet());
  }

  /** The vertices of a round, or the witnesses of a frame, in order of arrival. */
  public List<Entry> layer(int number) {
    return witnessesByLayer.getOrDefault(number, List.of());
  }

  /** The entry of this creator that came last. */
  public @Nullable Entry newestBy(int creator) {
    return newestByCreator.get(creator);
  }

  public List<Strand> strands() {
    return strands;
  }

  public List<Strand> strandsOf(int creator) {
    return strandsByCreator.getOrDefault(creator, List.of());
  }

  /** The entries that are not in the cut, in order of arrival and so parents first. */
  public List<Entry> outside(Cut cut) {
    List<Entry> found = new ArrayList<>();
    for (Strand strand : strands) {
      found.addAll(strand.outside(cut));
    }
    found.sort(Comparator.comparingInt(Entry::arrival));
    return found;
  }

  /** The entries of {@code upper} that are not in {@code lower}, in no particular order. */
  public List<Entry> between(Cut lower, Cut upper) {
    List<Entry> found = new ArrayList<>();
    for (Strand strand : strands) {
      for (Entry entry : strand.outside(lower)) {
        if (!upper.contains(entry)) {
          break;
        }
        found.add(entry);
      }
    }
    return found;
  }

  private Strand strandToExtend(int creator, Cut ancestors) {
    List<Strand> own = strandsByCreator.computeIfAbsent(creator, key -> new ArrayList<>());
    for (Strand strand : own) {
      if (strand.isWithin(ancestors)) {
        return strand;
      }
    }
    Strand strand = new Strand(strands.size());
    strands.add(strand);
    own.add(strand);
    return strand;
  }
}
