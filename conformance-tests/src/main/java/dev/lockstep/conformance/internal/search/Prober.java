package dev.lockstep.conformance.internal.search;

import dev.lockstep.conformance.internal.script.Script;
import dev.lockstep.node.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/** Puts trials to one implementation, and counts what they checked. */
public final class Prober {
  /** Each vertex knows its whole past, so the memory that a DAG takes is quadratic. */
  private static final int MOST_VERTICES = 5_000;

  private static final int ORDERS_OF_A_TRACE = 12;
  private static final int ROUNDS_BEFORE_HEALING = 6;

  private final Bench bench;
  private final Set<Extra> required;
  private Tally tally = Tally.NONE;

  public Prober(Bench bench, Set<Extra> required) {
    this.bench = bench;
    this.required = required;
  }

  public Tally tally() {
    return tally;
  }

  /** With a tally of its own. */
  Prober afresh() {
    return new Prober(bench, required);
  }

  public Shape shape() {
    return bench.shape();
  }

  boolean requires(Extra property) {
    return required.contains(property);
  }

  boolean hasWholeNodes() {
    return bench.hasWholeNodes();
  }

  /** Searches the DAG of a trace that has been read to its end. The same trace gets the same. */
  public Optional<Witness> probe(Script script) {
    Plan plan = TraceDag.of(script, bench.shape(), MOST_VERTICES);
    int unfit =
        Math.min(MOST_VERTICES, script.state().vertices().wellFormed().size())
            - plan.drafts().size();
    tally = tally.plus(new Tally(0, 0, 0, 0, 0, unfit, Set.of(), Set.of()));
    return script.number() == 0 ? Optional.empty() : probe(plan);
  }

  /** Searches the DAG of a witness, in other orders than its own. */
  public Optional<Witness> probe(Witness witness) {
    return probe(witness.plan());
  }

  private Optional<Witness> probe(Plan plan) {
    Random random = new Random(plan.drafts().stream().map(Draft::id).toList().hashCode());
    Optional<Finding> finding = draw(plan, Trial.Mode.KEEP, ORDERS_OF_A_TRACE, random).finding();
    if (finding.isEmpty()) {
      Cast cast = Cast.draw(plan.setting().form(), hasWholeNodes(), random);
      Plan fresh =
          Grower.after(Search.empty(plan.setting(), random), cast, Set.of(), random)
              .grow(ROUNDS_BEFORE_HEALING);
      finding = draw(fresh, Trial.Mode.HEAL, plan.correct().size(), random).finding();
    }
    return finding.map(Witness::new);
  }

  /** Plays so many orders, each on the next correct process. */
  Trial draw(Plan plan, Trial.Mode mode, int orders, Random random) {
    List<Integer> correct = plan.correct();
    int first = random.nextInt(correct.size());
    Trial trial =
        play(
            plan,
            mode,
            (number, dag, earlier) ->
                number == orders || dag.size() == 0
                    ? null
                    : new Orders(dag, hasWholeNodes(), random)
                        .draw(number, correct.get((first + number) % correct.size()), earlier));
    tally = tally.plus(trial.tally());
    return trial;
  }

  /**
   * One instance gets the evidence for a delivery first, and another the last of it as late as can
   * be.
   */
  Trial split(Plan plan, Order evidence, Random random) {
    List<Integer> others = new ArrayList<>(plan.correct());
    others.remove((Integer) evidence.process());
    Collections.shuffle(others, random);
    int orders = Math.min(others.size(), hasWholeNodes() ? 1 : 1 + random.nextInt(3) / 2);
    Trial trial =
        play(
            plan,
            Trial.Mode.MAKE,
            (number, dag, earlier) -> {
              if (number > orders || dag.size() == 0) {
                return null;
              } else if (number == 0) {
                return hasWholeNodes() ? evidence.causal(dag).remaking(dag) : evidence.causal(dag);
              }
              Orders drawn = new Orders(dag, hasWholeNodes(), random);
              return number == 1
                  ? drawn.holding(others.get(0), evidence.calls().get(evidence.calls().size() - 1))
                  : drawn.draw(0, others.get(1), earlier);
            });
    tally = tally.plus(trial.tally());
    return trial;
  }

  /** Plays a witness's own orders. */
  public Optional<Witness> replay(Witness witness) {
    Trial trial = repeat(witness.plan(), witness.orders(), witness.heals(), true);
    tally = tally.plus(trial.tally());
    return trial.finding().map(Witness::new);
  }

  /** {@code exactly} is false for a plan that was edited, to which the orders are then fitted. */
  Trial repeat(Plan plan, List<Order> orders, boolean heals, boolean exactly) {
    return play(
        plan,
        heals ? Trial.Mode.HEAL : exactly ? Trial.Mode.REPLAY : Trial.Mode.MAKE,
        (number, dag, earlier) -> {
          if (number == orders.size()) {
            return null;
          }
          Order order = orders.get(number);
          if (!hasWholeNodes()) {
            return order.causal(dag);
          }
          return exactly ? order : order.remaking(dag);
        });
  }

  private Trial play(Plan plan, Trial.Mode mode, Trial.Schedule schedule) {
    Plan sendable =
        hasWholeNodes() || mode == Trial.Mode.MAKE || mode == Trial.Mode.HEAL
            ? plan
            : TraceDag.wellFormed(plan);
    Trial trial = new Trial(sendable, mode, schedule, required);
    bench.play(trial);
    return trial;
  }
}
