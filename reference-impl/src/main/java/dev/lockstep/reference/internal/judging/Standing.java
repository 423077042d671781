package dev.lockstep.reference.internal.judging;

import dev.lockstep.reference.node.Ref;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What follows from an event's history, counted from the last judges. It lasts for one election,
 * and is compared by identity.
 */
public final class Standing {
  private final BornEvent event;
  private final @Nullable Standing self;
  private final List<Standing> parents;
  private final int base;
  private final int depth;

  /** By creator, the event that this one follows. */
  final Map<Integer, Standing> last = new HashMap<>();

  /** By creator, the witness of its parents' higher round that it strongly sees. */
  final Map<Integer, Standing> strong = new HashMap<>();

  /** The candidates for which a witness votes. */
  final Set<Standing> yes = new HashSet<>();

  List<Standing> references = List.of();
  int round;
  Standing witness = this;

  /** The parents are those that have a round, the self-parent first. */
  Standing(BornEvent event, List<Standing> parents) {
    this.event = event;
    this.parents = parents;
    this.self =
        parents.stream().filter(parent -> parent.event.id() == event.self()).findAny().orElse(null);
    this.base = parents.stream().mapToInt(Standing::round).max().orElse(0);
    this.depth = 1 + parents.stream().mapToInt(Standing::depth).max().orElse(0);
  }

  public BornEvent event() {
    return event;
  }

  public Ref ref() {
    return event.ref();
  }

  /** Those that have a round, the self-parent first. */
  public List<Standing> parents() {
    return parents;
  }

  /** The self-parent, if it has a round. */
  public @Nullable Standing selfParent() {
    return self;
  }

  public int round() {
    return round;
  }

  /** The higher of its parents' rounds. */
  public int base() {
    return base;
  }

  /** The number of events with a round on its longest path. */
  public int depth() {
    return depth;
  }

  /** Its oldest self-ancestor in its round, which may be itself. */
  public Standing witness() {
    return witness;
  }

  public boolean isWitness() {
    return witness.equals(this);
  }

  /** The witnesses of the round before whose votes it counts. */
  public List<Standing> references() {
    return references;
  }

  /** The witnesses of the events that it follows. */
  public List<Standing> seen() {
    return last.values().stream().map(Standing::witness).toList();
  }

  /** Whether the event that it follows of the witness's creator has that witness. */
  public boolean sees(Standing other) {
    Standing followed = last.get(other.event.creator());
    return followed != null && followed.witness.equals(other);
  }
}
