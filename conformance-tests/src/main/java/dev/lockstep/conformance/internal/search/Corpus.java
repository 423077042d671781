package dev.lockstep.conformance.internal.search;

import dev.lockstep.node.Vertex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/**
 * The DAGs on which the target did something rare, such as a late commit, a skip, or several
 * batches at once. It keeps one for each such trait, so its size is bounded.
 */
final class Corpus {
  private static final int RIVALS = 3;

  /**
   * A DAG, and a call in which the target delivered.
   *
   * @param anchors the positions at which it has had anchors in this setting, with id 0
   */
  record Entry(
      Plan plan, Cast cast, Set<Vertex.Ref> anchors, Output output, int call, Vertex.Ref anchor) {
    Draft trigger() {
      int id = output.calls().get(call);
      return plan.drafts().stream().filter(draft -> draft.id() == id).findFirst().orElseThrow();
    }

    /** The calls up to that one. */
    Order evidence() {
      return new Order(output.process(), output.calls().subList(0, call + 1));
    }
  }

  private static final class Trait {
    Entry entry;
    long uses;

    Trait(Entry entry) {
      this.entry = entry;
    }

    double cost() {
      return uses * Math.pow(entry.plan().setting().size(), 4);
    }
  }

  private final Map<List<Integer>, Trait> byKey = new HashMap<>();
  private final List<Trait> traits = new ArrayList<>();

  /** {@code anchors} gains those of this trial. */
  void learn(Trial trial, Cast cast, Set<Vertex.Ref> anchors) {
    if (trial.finding().isPresent()) {
      return;
    }
    Dag dag = trial.dag();
    Set<List<Integer>> seen = new HashSet<>();
    for (Output output : trial.outputs().all()) {
      int before = -1;
      for (Output.Delivery delivery : output.deliveries()) {
        List<Integer> places =
            delivery.anchors().stream().map(dag::place).filter(p -> p >= 0).toList();
        int trigger = delivery.call() < 0 ? -1 : dag.place(output.calls().get(delivery.call()));
        if (places.isEmpty() || trigger < 0) {
          continue;
        }
        places.forEach(
            p -> anchors.add(new Vertex.Ref(0, dag.get(p).creator(), dag.get(p).round())));
        int anchor = places.get(places.size() - 1);
        Entry entry =
            new Entry(
                dag.plan(), cast, anchors, output, delivery.call(), dag.get(anchor).vertex().ref());
        int committee = dag.setting().hasEqualStakes() ? Math.min(dag.setting().size(), 7) : 0;
        int forged = dag.get(anchor).origin() == Draft.Origin.CORRECT ? 0 : 1;
        for (List<Integer> key :
            List.of(
                List.of(
                    committee,
                    distance(dag, anchor, trigger),
                    backers(dag, anchor, trigger),
                    forged),
                List.of(
                    Math.min(places.size(), 4),
                    Math.min(committee, 5),
                    distance(dag, before, anchor)))) {
          if (seen.add(key)) {
            keep(key, entry);
          }
        }
        before = anchor;
      }
    }
  }

  private void keep(List<Integer> key, Entry entry) {
    Trait trait = byKey.get(key);
    if (trait == null) {
      trait = new Trait(entry);
      byKey.put(key, trait);
      traits.add(trait);
    }
    // A late call makes for long DAGs, so such an entry takes over only now and then.
    trait.entry = entry.call() <= trait.entry.call() || trait.uses % 4 == 0 ? entry : trait.entry;
    trait.uses++;
  }

  /** In rounds, or in their worth of events; roughly, once it is far. */
  private static int distance(Dag dag, int from, int to) {
    long rounds =
        dag.form().hasEvents()
            ? (to - from) / (2L * dag.setting().size())
            : (long) dag.get(to).round() - (from < 0 ? 0 : dag.get(from).round());
    return (int) Math.max(0, rounds <= 6 ? rounds : Math.min(10, 5 + rounds / 4));
  }

  /** How many processes had built on the anchor before the round in which it was delivered. */
  private static int backers(Dag dag, int anchor, int trigger) {
    BitSet creators = new BitSet();
    for (int place = anchor + 1; place < trigger; place++) {
      if (dag.past(place).get(anchor) && dag.get(place).round() < dag.get(trigger).round()) {
        creators.set(dag.get(place).creator());
      }
    }
    return Math.min(creators.cardinality(), 4);
  }

  /** Leans to the traits that have been seen and tried least, and to small committees. */
  Optional<Entry> pick(Random random) {
    Trait best = null;
    for (int i = 0; i < RIVALS && !traits.isEmpty(); i++) {
      Trait trait = traits.get(random.nextInt(traits.size()));
      best = best == null || trait.cost() < best.cost() ? trait : best;
    }
    if (best == null) {
      return Optional.empty();
    }
    best.uses++;
    return Optional.of(best.entry);
  }
}
