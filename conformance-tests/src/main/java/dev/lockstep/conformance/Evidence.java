package dev.lockstep.conformance;

import dev.lockstep.conformance.internal.search.Extra;
import dev.lockstep.conformance.internal.search.Tally;
import java.util.Collection;
import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How much the search at {@link Level#SAFETY} has checked.
 *
 * @param orders the fresh instances, each of which got a DAG in an order of its own
 * @param calls the vertices that they were given or made, and their restarts
 * @param delivered the vertices that they delivered
 * @param compared the pairs of outputs of two processes, neither of them empty
 * @param refused how often a vertex dropped out: refused, not of the declared shape, or built on
 *     such a one
 * @param checked the properties that had a chance to fail
 * @param broken those that did
 */
public record Evidence(
    long dags,
    long orders,
    long calls,
    long delivered,
    long compared,
    long refused,
    Set<Property> checked,
    Set<Property> broken) {
  /** Where there was no search. */
  public static final Evidence NONE = of(Tally.NONE);

  public Evidence {
    checked = Collections.unmodifiableSet(new TreeSet<>(checked));
    broken = Collections.unmodifiableSet(new TreeSet<>(broken));
  }

  static Evidence of(Tally t) {
    return new Evidence(
        t.dags(),
        t.orders(),
        t.calls(),
        t.delivered(),
        t.compared(),
        t.refused(),
        named(t.checked()),
        named(t.broken()));
  }

  private static Set<Property> named(Set<Extra> extras) {
    return extras.stream().map(extra -> Property.valueOf(extra.name())).collect(Collectors.toSet());
  }

  /** That of a whole run. */
  public static Evidence sum(Collection<Result> results) {
    return of(
        results.stream().map(result -> result.evidence().tally()).reduce(Tally.NONE, Tally::plus));
  }

  private Tally tally() {
    return new Tally(
        dags, orders, calls, delivered, compared, refused, extras(checked), extras(broken));
  }

  static Set<Extra> extras(Collection<Property> properties) {
    return properties.stream()
        .map(property -> Extra.valueOf(property.name()))
        .collect(Collectors.toSet());
  }

  /** Two lines for a summary: the counts, and the properties. */
  public String describe() {
    String counts =
        String.format(
            Locale.ROOT,
            "%,d %s in %,d orders: %,d vertices delivered, %,d %s of outputs compared",
            dags,
            dags == 1 ? "DAG" : "DAGs",
            orders,
            delivered,
            compared,
            compared == 1 ? "pair" : "pairs");
    return counts
        + (refused == 0
            ? ""
            : String.format(Locale.ROOT, "; %,d vertices refused or built on those", refused))
        + Stream.of(Property.values())
            .map(
                p ->
                    p
                        + (broken.contains(p)
                            ? " does not hold"
                            : checked.contains(p) ? " holds" : " not checked"))
            .collect(Collectors.joining(", ", "\n", ""));
  }
}
