package dev.lockstep.reference.internal.dag;

import dev.lockstep.reference.node.Message;
import dev.lockstep.reference.node.Ref;
import java.util.List;
import java.util.Set;

/** A message in one node's DAG, with what follows from its history. Compared by identity. */
public final class Entry {
  private final Message message;
  private final Ref ref;
  private final List<Entry> parents;
  private final Cut past;
  private final int strand;
  private final int position;
  private final int arrival;
  private final int height;
  private Set<Integer> forkers = Set.of();
  private int layer;
  private boolean witness;

  Entry(Message message, List<Entry> parents, Cut past, int strand, int position, int arrival) {
    this.message = message;
    this.ref = message.ref();
    this.parents = parents;
    this.past = past;
    this.strand = strand;
    this.position = position;
    this.arrival = arrival;
    int highest = 0;
    for (Entry parent : parents) {
      highest = Math.max(highest, parent.height);
    }
    this.height = highest + 1;
  }

  public Message message() {
    return message;
  }

  public Ref ref() {
    return ref;
  }

  public int id() {
    return ref.id();
  }

  public int creator() {
    return ref.creator();
  }

  /** In the order of {@link Message#parents}. */
  public List<Entry> parents() {
    return parents;
  }

  /** This entry and all that it has a path to. */
  public Cut past() {
    return past;
  }

  /** Whether there is a path to {@code other}. An entry observes itself. */
  public boolean observes(Entry other) {
    return past.contains(other);
  }

  /** How many entries this DAG had before. It differs from node to node. */
  public int arrival() {
    return arrival;
  }

  /** The number of entries on the longest path down from this one. */
  public int height() {
    return height;
  }

  /** The round or frame. */
  public int layer() {
    return layer;
  }

  /** Whether it stands for its creator in its layer, as every vertex of a round does. */
  public boolean isWitness() {
    return witness;
  }

  /** The creators of which its history holds a fork, where the construction looks for forks. */
  public Set<Integer> forkers() {
    return forkers;
  }

  /** For the construction to call, as the entry is added. */
  public void setForkers(Set<Integer> creators) {
    forkers = creators;
  }

  void setLayer(int number, boolean isWitness) {
    layer = number;
    witness = isWitness;
  }

  int strand() {
    return strand;
  }

  int position() {
    return position;
  }
}
