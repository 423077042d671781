package example.ledger;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** The units that a validator has accepted. Each has all its ancestors here. */
final class Graph {
  private final NavigableMap<Link, Unit> units = new TreeMap<>();

  void add(Unit unit) {
    units.put(unit.link(), unit);
  }

  NavigableSet<Link> links() {
    return units.navigableKeySet();
  }

  List<Link> level(int level) {
    return List.copyOf(links().subSet(new Link(level, 0, ""), new Link(level + 1, 0, "")));
  }

  /** Adds the roots and their ancestors to {@code seen}, and returns those that were new. */
  SortedSet<Link> visit(Collection<Link> roots, Set<Link> seen) {
    SortedSet<Link> found = new TreeSet<>();
    Deque<Link> open = new ArrayDeque<>(roots);
    while (!open.isEmpty()) {
      Link link = open.pop();
      if (seen.add(link)) {
        found.add(link);
        open.addAll(units.get(link).allLinks());
      }
    }
    return found;
  }

  /** Whether a path leads from one to the other without skipping a level. */
  boolean supports(Link from, Link to) {
    Set<Link> reached = Set.of(from);
    for (int level = from.level(); level > to.level(); level--) {
      reached = reached.stream().flatMap(l -> units.get(l).previous().stream()).collect(toSet());
    }
    return reached.contains(to);
  }
}
