package dev.lockstep.reference.internal.slots;

import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Ref;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The rounds that a node still holds. Nothing in it grows with the node's age. All is durable but
 * the marks on delivered blocks, which a restart reads back from the commits.
 */
public final class Window {
  private final Map<Integer, Block> byId = new HashMap<>();
  private final NavigableMap<Integer, List<Block>> byRound = new TreeMap<>();
  private final NavigableMap<Ref, Block> buffer =
      new TreeMap<>(Comparator.comparingInt(Ref::stamp).thenComparingInt(Ref::id));
  private final Deque<Commit> commits = new ArrayDeque<>();
  private final Set<Ref> delivered = new HashSet<>();
  private int floor;

  /** Holds genesis. */
  public Window(Committee committee) {
    for (int p = 1; p <= committee.size(); p++) {
      add(new Block(new Ref(p, p, 0), "", List.of(), 0));
    }
  }

  void add(Block block) {
    byId.put(block.ref().id(), block);
    byRound.computeIfAbsent(block.round(), round -> new ArrayList<>()).add(block);
  }

  public Set<Integer> ids() {
    return Collections.unmodifiableSet(byId.keySet());
  }

  public @Nullable Block find(Ref ref) {
    Block block = byId.get(ref.id());
    return block != null && block.ref().equals(ref) ? block : null;
  }

  /** Those of the named blocks that are in the DAG, in the same order. */
  public List<Block> findAll(List<Ref> refs) {
    return refs.stream().map(this::find).filter(Objects::nonNull).toList();
  }

  public List<Block> round(int round) {
    return byRound.getOrDefault(round, List.of());
  }

  public List<Block> below(int round) {
    return byRound.headMap(round).values().stream().flatMap(List::stream).toList();
  }

  public int top() {
    return byRound.lastKey();
  }

  /** The blocks that wait for a parent, lowest round first. */
  public Map<Ref, Block> buffer() {
    return buffer;
  }

  /** Those whose leaders are not below the floor, oldest first. The last commit is always one. */
  public Deque<Commit> commits() {
    return commits;
  }

  public Set<Ref> delivered() {
    return delivered;
  }

  public void markDelivered(Commit commit) {
    commit.blocks().stream()
        .filter(it -> it.round() > floor)
        .forEach(it -> delivered.add(it.ref()));
  }

  public int floor() {
    return floor;
  }

  /** Frees the rounds up to this one. A floor of 0 leaves genesis. */
  public void raiseFloor(int round) {
    if (round <= floor) {
      return;
    }
    floor = round;
    Map<Integer, List<Block>> old = byRound.headMap(round, true);
    for (List<Block> blocks : old.values()) {
      for (Block block : blocks) {
        byId.remove(block.ref().id());
        delivered.remove(block.ref());
      }
    }
    old.clear();
    buffer.headMap(new Ref(Integer.MAX_VALUE, 0, round), true).clear();
    commits.removeIf(commit -> commit.leader().stamp() < round);
  }
}
