package dev.lockstep.reference.internal.delivery;

import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.store.Store;
import dev.lockstep.reference.node.Batch;
import dev.lockstep.reference.node.Message;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A leader brings what a walk from it reaches, round by round. The walk turns back at a vertex that
 * is delivered, below the floor or passed over.
 *
 * @param floor the lowest round that a batch may hold
 * @param passedOver which vertices are lost to a later one of their creator
 * @param walk lists the batch, and so orders each round of it
 */
public record SubDag(Floor floor, PassedOver passedOver, Walk walk) implements Sequencer {
  @Override
  public void deliver(Store store, List<Entry> chosen) {
    Entry leader = chosen.get(0);
    List<Entry> batch = new ArrayList<>(walk.from(leader, open(store.delivered(), leader)));
    batch.sort(Comparator.comparingInt(Entry::layer));
    store.setSequenced(store.sequenced().union(leader.past()));
    store
        .delivered()
        .add(new Batch(List.of(leader.ref()), batch.stream().map(Entry::message).toList()));
  }

  /** Only the batches that reach the floor are read, so the cost does not grow with age. */
  private Predicate<Entry> open(List<Batch> batches, Entry leader) {
    int previous = batches.isEmpty() ? 0 : roundOf(batches.get(batches.size() - 1));
    int lowest = Math.max(1, floor.of(previous, leader.layer()));
    Set<Integer> delivered = new HashSet<>();
    Map<Integer, Integer> newest = new HashMap<>();
    for (int i = batches.size() - 1; i >= 0 && roundOf(batches.get(i)) >= lowest; i--) {
      for (Message message : batches.get(i).messages()) {
        delivered.add(message.ref().id());
        newest.merge(message.ref().creator(), message.ref().stamp(), Math::max);
      }
    }
    return vertex ->
        vertex.layer() >= lowest
            && !delivered.contains(vertex.id())
            && !passedOver.test(vertex, newest.getOrDefault(vertex.creator(), 0));
  }

  private static int roundOf(Batch batch) {
    return batch.anchors().get(0).stamp();
  }

  /** The rule that gives the floor, from the rounds of the leader before and of this one. */
  @FunctionalInterface
  public interface Floor {
    int of(int previous, int leader);
  }

  /** The rule that judges a vertex by the highest delivered round of its creator. */
  @FunctionalInterface
  public interface PassedOver {
    boolean test(Entry vertex, int newestDelivered);
  }

  /** The rule that lists a leader and what it reaches through open vertices. */
  @FunctionalInterface
  public interface Walk {
    List<Entry> from(Entry leader, Predicate<Entry> open);
  }

  /**
   * Pops a vertex from a stack, lists it, and pushes those of its parents that were never pushed.
   *
   * @param pushOrder the order in which they are pushed
   */
  public record DepthFirst(Comparator<Entry> pushOrder) implements Walk {
    @Override
    public List<Entry> from(Entry leader, Predicate<Entry> open) {
      List<Entry> popped = new ArrayList<>();
      Set<Entry> pushed = new HashSet<>();
      Deque<Entry> stack = new ArrayDeque<>(List.of(leader));
      while (!stack.isEmpty()) {
        Entry vertex = stack.pop();
        popped.add(vertex);
        for (Entry parent : vertex.parents().stream().sorted(pushOrder).toList()) {
          if (open.test(parent) && pushed.add(parent)) {
            stack.push(parent);
          }
        }
      }
      return popped;
    }
  }
}
