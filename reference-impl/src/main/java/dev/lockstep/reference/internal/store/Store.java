package dev.lockstep.reference.internal.store;

import dev.lockstep.reference.internal.dag.Cut;
import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.node.Batch;
import dev.lockstep.reference.node.Message;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * A node's durable tables. They stand for a database that is written before each call returns;
 * everything else in a node is volatile.
 */
public final class Store {
  private final Deque<String> queue = new ArrayDeque<>();
  private final Map<Integer, Message> buffer = new LinkedHashMap<>();
  private final Dag dag = new Dag();
  private final NavigableSet<Integer> committed = new TreeSet<>();
  private final Map<Integer, Integer> witnesses = new LinkedHashMap<>();
  private final Map<Integer, Boolean> fame = new LinkedHashMap<>();
  private final Map<Integer, Set<Integer>> famous = new LinkedHashMap<>();
  private final List<Batch> delivered = new ArrayList<>();
  private Cut sequenced = Cut.EMPTY;

  public Deque<String> queue() {
    return queue;
  }

  public Map<Integer, Message> buffer() {
    return buffer;
  }

  public Dag dag() {
    return dag;
  }

  public NavigableSet<Integer> committed() {
    return committed;
  }

  public Map<Integer, Integer> witnesses() {
    return witnesses;
  }

  public Map<Integer, Boolean> fame() {
    return fame;
  }

  public Map<Integer, Set<Integer>> famous() {
    return famous;
  }

  public List<Batch> delivered() {
    return delivered;
  }

  /** What no later batch may bring: it was delivered, was left out for good, or is genesis. */
  public Cut sequenced() {
    return sequenced;
  }

  public void setSequenced(Cut cut) {
    sequenced = cut;
  }
}
