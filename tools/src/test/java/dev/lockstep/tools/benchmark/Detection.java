package dev.lockstep.tools.benchmark;

import dev.lockstep.conformance.Harness;
import dev.lockstep.conformance.Result;
import dev.lockstep.conformance.reference.Mutant;
import dev.lockstep.conformance.reference.Mutants;
import dev.lockstep.tools.generate.Strategies;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelThreads;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.tools.walk.Strategy;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How many steps must be replayed before each mutant is caught, guided against random. */
public final class Detection {
  private static final int SEEDS = 10;
  private static final int HARDEST = 10;

  /** Above the seed of the bundled traces and of those on which the search was tuned. */
  private static final int FIRST_SEED = 101;

  /** A mutant that is not caught by then counts as caught there. */
  private static final int MOST_STEPS = 40_000;

  /** The sums over the seeds, for one mutant and one strategy. */
  private static final class Cost {
    long steps;
    long nanos;
    int misses;
  }

  private record Row(Mutant mutant, Cost random, Cost guided) {}

  private Detection() {}

  /** Takes the protocols to measure; by default, all. */
  public static void main(String[] args) {
    List<String> protocols = args.length == 0 ? ModelSource.PROTOCOLS : List.of(args);
    List<Row> rows = new ArrayList<>();
    for (String protocol : protocols) {
      ModelSource four = ModelSource.ofProtocol(protocol);
      ModelSource five = four.withConstants(Map.of("N", "5"));
      List<Row> measured =
          ModelThreads.run(
              four, a -> ModelThreads.run(five, b -> measure(protocol, List.of(a, b))));
      measured.forEach(row -> System.err.println(line(row.mutant().name(), List.of(row))));
      rows.addAll(measured);
    }
    rows.sort(Comparator.comparingLong(row -> -row.random().steps));
    System.out.println(
        "| Mutant | Random | Guided | Fewer steps | Less CPU time | Seeds that miss it |");
    System.out.println("|---|--:|--:|--:|--:|---|");
    rows.forEach(row -> System.out.println(line(row.mutant().name(), List.of(row))));
    System.out.println(line("the ten hardest for random", rows.subList(0, HARDEST)));
    System.out.println(line("all", rows));
  }

  private static List<Row> measure(String protocol, List<Model> sizes) {
    List<Row> rows =
        Mutants.ofNames(List.of(protocol)).stream()
            .map(mutant -> new Row(mutant, new Cost(), new Cost()))
            .toList();
    for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      Map<Mutant, Cost> random = new LinkedHashMap<>();
      Map<Mutant, Cost> guided = new LinkedHashMap<>();
      rows.forEach(row -> random.put(row.mutant(), row.random()));
      rows.forEach(row -> guided.put(row.mutant(), row.guided()));
      hunt(Strategies.random(), sizes, seed, random);
      hunt(Strategies.guided(), sizes, seed, guided);
    }
    return rows;
  }

  /** Traces alternate between 4 and 5 nodes, since some faults cannot show at 4. */
  private static void hunt(
      Strategy strategy, List<Model> sizes, long seed, Map<Mutant, Cost> alive) {
    long steps = 0;
    for (int index = 0; steps < MOST_STEPS && !alive.isEmpty(); index++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      Recording recording =
          strategy.trace(sizes.get(index % sizes.size()), new Job(seed, index, null));
      long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
      steps += recording.steps();
      alive.values().forEach(cost -> cost.nanos += nanos);
      alive.entrySet().removeIf(it -> isCaught(it.getKey(), recording, it.getValue()));
    }
    alive.values().forEach(cost -> cost.misses++);
  }

  private static boolean isCaught(Mutant mutant, Recording recording, Cost cost) {
    try (Harness harness = Harness.ofNodes(mutant.factory())) {
      Result result = harness.replay(recording.trace());
      cost.steps += result.steps();
      return !result.passed();
    }
  }

  private static String line(String label, List<Row> rows) {
    Cost random = sum(rows.stream().map(Row::random).toList());
    Cost guided = sum(rows.stream().map(Row::guided).toList());
    int runs = SEEDS * rows.size();
    return "| %s | %,d | %,d | %.1fx | %.1fx | random %d, guided %d |"
        .formatted(
            label,
            random.steps / runs,
            guided.steps / runs,
            (double) random.steps / guided.steps,
            (double) random.nanos / guided.nanos,
            random.misses,
            guided.misses);
  }

  private static Cost sum(List<Cost> costs) {
    Cost total = new Cost();
    for (Cost cost : costs) {
      total.steps += cost.steps;
      total.nanos += cost.nanos;
      total.misses += cost.misses;
    }
    return total;
  }
}
