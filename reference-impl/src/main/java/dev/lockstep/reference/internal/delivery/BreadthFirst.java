package dev.lockstep.reference.internal.delivery;

import dev.lockstep.reference.internal.dag.Entry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The reverse of a breadth-first walk from the anchors. With weak parents, it may put a vertex
 * before its ancestor.
 *
 * @param parents the order in which one vertex's parents are queued
 */
public record BreadthFirst(Comparator<Entry> parents) implements Delivery.Order {

  @Override
  public Comparator<Entry> of(List<Entry> anchors, List<Entry> batch) {
    Set<Entry> unseen = new HashSet<>(batch);
    List<Entry> walk = new ArrayList<>(anchors);
    Map<Entry, Integer> places = new HashMap<>();
    for (int place = 0; place < walk.size(); place++) {
      places.put(walk.get(place), place);
      for (Entry parent : walk.get(place).parents().stream().sorted(parents).toList()) {
        if (unseen.remove(parent)) {
          walk.add(parent);
        }
      }
    }
    return Comparator.comparingInt(entry -> -places.getOrDefault(entry, walk.size()));
  }
}
