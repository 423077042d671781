package example.ledger;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** One member of the committee. The caller connects it to reliable broadcast. */
public final class Validator {
  private final int self;
  private final Committee committee;
  private final Consumer<Commit> ledger;
  private final Queue<String> mempool = new ArrayDeque<>();
  private final Map<Link, Unit> pending = new TreeMap<>();
  private final Graph graph = new Graph();
  private final Committer committer;
  private int level;

  public Validator(int self, Committee committee, Consumer<Commit> ledger) {
    this.self = self;
    this.committee = committee;
    this.ledger = ledger;
    for (int author = 0; author < committee.size(); author++) {
      graph.add(Unit.genesis(author));
    }
    committer = new Committer(committee, graph);
  }

  public void submit(String payload) {
    mempool.add(payload);
  }

  /** The next unit to broadcast, if there is a payload and the current level has a quorum. */
  public Optional<Unit> tryBuild() {
    List<Link> previous = graph.level(level);
    if (mempool.isEmpty() || previous.size() < committee.quorum()) {
      return Optional.empty();
    }
    Unit unit = new Unit(level + 1, self, mempool.remove(), previous, leftBehindBy(previous));
    graph.add(unit);
    committer.leave(level, previous).forEach(ledger);
    level++;
    acceptPending();
    return Optional.of(unit);
  }

  public void onBroadcast(int from, Unit unit) {
    Link link = unit.link();
    if (from == unit.author() && isValid(unit) && !graph.links().contains(link)) {
      pending.put(link, unit);
      acceptPending();
    }
  }

  public Set<Link> accepted() {
    return Collections.unmodifiableSet(graph.links());
  }

  private boolean isValid(Unit unit) {
    return unit.level() > 0
        && unit.previous().stream().allMatch(link -> link.level() == unit.level() - 1)
        && unit.previous().stream().map(Link::author).distinct().count() >= committee.quorum()
        && unit.older().stream().allMatch(link -> link.level() < unit.level() - 1);
  }

  /** Links point downwards, so one pass from the lowest level up is enough. */
  private void acceptPending() {
    for (Iterator<Unit> units = pending.values().iterator(); units.hasNext(); ) {
      Unit unit = units.next();
      if (unit.level() <= level && graph.links().containsAll(unit.allLinks())) {
        graph.add(unit);
        units.remove();
      }
    }
  }

  private List<Link> leftBehindBy(List<Link> previous) {
    Set<Link> covered = new HashSet<>();
    graph.visit(previous, covered);
    List<Link> older = new ArrayList<>();
    for (Link link : graph.links().descendingSet()) {
      if (!graph.visit(List.of(link), covered).isEmpty()) {
        older.add(link);
      }
    }
    return older;
  }
}
