package dev.lockstep.format;

import dev.lockstep.format.StateGraph.Edge;
import dev.lockstep.format.StateGraph.Walk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * Covers a graph's edges greedily: a walk takes new edges while it can, goes by the shortest way to
 * the nearest one when it cannot, and ends when none is in reach.
 */
final class EdgeCover {
  private final StateGraph graph;
  private final List<List<Edge>> out = new ArrayList<>();
  private final int[] taken;

  /** States from which no new edge can be reached any more, so that no search visits them twice. */
  private final BitSet spent = new BitSet();

  private final Edge[] via;
  private final int[] seenIn;
  private int searches;

  EdgeCover(StateGraph graph) {
    int size = graph.states().size();
    this.graph = graph;
    this.taken = new int[size];
    this.via = new Edge[size];
    this.seenIn = new int[size];
    graph.states().forEach(state -> out.add(new ArrayList<>()));
    // Loops first, since a walk may never come back for them.
    graph.edges().stream().filter(e -> e.from() == e.to()).forEach(e -> out.get(e.from()).add(e));
    graph.edges().stream().filter(e -> e.from() != e.to()).forEach(e -> out.get(e.from()).add(e));
  }

  List<Walk> walks() {
    List<Integer> reachable = search(graph.initial(), false);
    Edge[] tree = Arrays.copyOf(via, via.length);
    BitSet initial = new BitSet();
    graph.initial().forEach(initial::set);
    List<Walk> walks = new ArrayList<>();
    for (int state : reachable) {
      boolean needsStart = initial.get(state);
      while (needsStart || hasNewEdge(state)) {
        List<Edge> edges = pathTo(state, tree);
        int start = edges.isEmpty() ? state : edges.get(0).from();
        extend(edges, state);
        walks.add(new Walk(start, List.copyOf(edges)));
        needsStart = false;
      }
    }
    return walks;
  }

  private void extend(List<Edge> walk, int from) {
    int state = from;
    while (true) {
      if (!hasNewEdge(state)) {
        List<Integer> seen = search(List.of(state), true);
        state = seen.get(seen.size() - 1);
        if (!hasNewEdge(state)) {
          seen.forEach(spent::set);
          return;
        }
        walk.addAll(pathTo(state, via));
      }
      Edge edge = out.get(state).get(taken[state]++);
      walk.add(edge);
      state = edge.to();
    }
  }

  /** The states in breadth-first order; if asked, only up to the first that has a new edge. */
  private List<Integer> search(List<Integer> roots, boolean stopAtNewEdge) {
    searches++;
    List<Integer> seen = new ArrayList<>(roots);
    for (int root : roots) {
      seenIn[root] = searches;
      via[root] = null;
    }
    for (int next = 0; next < seen.size(); next++) {
      for (Edge edge : out.get(seen.get(next))) {
        if (seenIn[edge.to()] != searches && !spent.get(edge.to())) {
          seenIn[edge.to()] = searches;
          via[edge.to()] = edge;
          seen.add(edge.to());
          if (stopAtNewEdge && hasNewEdge(edge.to())) {
            return seen;
          }
        }
      }
    }
    return seen;
  }

  private boolean hasNewEdge(int state) {
    return taken[state] < out.get(state).size();
  }

  private static List<Edge> pathTo(int state, Edge[] tree) {
    List<Edge> path = new ArrayList<>();
    for (Edge edge = tree[state]; edge != null; edge = tree[edge.from()]) {
      path.add(edge);
    }
    Collections.reverse(path);
    return path;
  }
}
