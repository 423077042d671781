package dev.lockstep.conformance.internal.search;

import dev.lockstep.conformance.internal.judge.Fault;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A DAG, and the one or two orders of it in which an implementation fails. */
public final class Witness {
  private final Plan plan;
  private final List<Order> orders;
  private final boolean heals;
  private final @Nullable Finding finding;

  Witness(Finding finding) {
    this.plan = finding.plan();
    this.orders = finding.orders();
    this.heals = finding.heals();
    this.finding = finding;
  }

  /** One that was read, and has not been played. */
  Witness(Plan plan, List<Order> orders, boolean heals) {
    this.plan = plan;
    this.orders = orders;
    this.heals = heals;
    this.finding = null;
  }

  Plan plan() {
    return plan;
  }

  List<Order> orders() {
    return orders;
  }

  boolean heals() {
    return heals;
  }

  public String protocol() {
    return plan.setting().form().description().name();
  }

  public long calls() {
    return orders.stream().mapToLong(order -> order.calls().size()).sum();
  }

  /** A hang stays as it is, since every try would wait out the time limit. */
  public Witness shrunk(Prober prober, long mostCalls) {
    Finding found = Objects.requireNonNull(finding);
    return found.fault().kind() == Fault.Kind.HUNG
        ? this
        : new Witness(Shrinker.shrink(prober, found, mostCalls));
  }

  public Account account() {
    return new Account(Objects.requireNonNull(finding));
  }
}
