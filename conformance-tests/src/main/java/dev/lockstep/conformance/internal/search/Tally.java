package dev.lockstep.conformance.internal.search;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How much a search has done. The fields are those of the public evidence. */
public record Tally(
    long dags,
    long orders,
    long calls,
    long delivered,
    long compared,
    long refused,
    Set<Extra> checked,
    Set<Extra> broken) {
  public static final Tally NONE = new Tally(0, 0, 0, 0, 0, 0, Set.of(), Set.of());

  public Tally plus(Tally other) {
    return new Tally(
        dags + other.dags,
        orders + other.orders,
        calls + other.calls,
        delivered + other.delivered,
        compared + other.compared,
        refused + other.refused,
        union(checked, other.checked),
        union(broken, other.broken));
  }

  private static Set<Extra> union(Set<Extra> some, Set<Extra> more) {
    return some.containsAll(more)
        ? some
        : Stream.concat(some.stream(), more.stream()).collect(Collectors.toUnmodifiableSet());
  }
}
