package dev.lockstep.tools.benchmark;

import dev.lockstep.conformance.Evidence;
import dev.lockstep.conformance.Harness;
import dev.lockstep.conformance.Level;
import dev.lockstep.conformance.SafetySearch;
import dev.lockstep.conformance.reference.Mutant;
import dev.lockstep.conformance.reference.Mutants;
import dev.lockstep.conformance.reference.ReferenceOrderers;
import dev.lockstep.format.TraceFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The search at the level safety: against a plain script, in one JVM, and over the wire. */
final class SafetySpeed {
  private static final Path WITNESSES =
      Path.of("conformance-tests/src/test/resources/dev/lockstep/conformance/reference/unsafe");
  private static final long MOST_CALLS = Long.getLong("calls", 300_000);
  private static final int SEEDS = Integer.getInteger("seeds", 3);
  private static final int DAGS = 100;
  private static final int TIMED_DAGS = 2000;
  private static final double VERTICES_IN_14_ROUNDS = 14 * 4;

  private SafetySpeed() {}

  /** The script cannot drive whole nodes or make events, so both get the orderers with rounds. */
  static void againstScript(List<String> protocols, Path scratch) {
    Speed.heading("Unsafe orderer", "Script, calls", "Search", "Ratio");
    List<long[]> rows = new ArrayList<>();
    for (Mutant mutant : Mutants.ofNames(protocols)) {
      if (isUnsafeOrderer(mutant)
          && new PlainScript(mutant.orderers(), mutant.protocolName(), 0).applies()) {
        long script =
            median(
                seed ->
                    new PlainScript(mutant.orderers(), mutant.protocolName(), seed)
                        .callsToFailure(MOST_CALLS));
        long search = median(seed -> callsToFailure(mutant, seed));
        Speed.row(
            "%s | %,d | %,d | %.1fx", mutant.name(), script, search, (double) script / search);
        rows.add(new long[] {script, search});
      }
    }
    summarise("All", rows);
    summarise(
        "Those that the script catches", rows.stream().filter(row -> row[0] < MOST_CALLS).toList());
  }

  private static void summarise(String label, List<long[]> rows) {
    long script = rows.stream().mapToLong(row -> row[0]).sum();
    long search = rows.stream().mapToLong(row -> row[1]).sum();
    double mean =
        Math.exp(
            rows.stream()
                .mapToDouble(row -> Math.log((double) row[0] / row[1]))
                .average()
                .orElse(0));
    Speed.row(
        "%s (%d) | %,d | %,d | %.1fx; geometric mean %.1fx",
        label, rows.size(), script, search, (double) script / search, mean);
  }

  private static boolean isUnsafeOrderer(Mutant mutant) {
    Path witness = WITNESSES.resolve(mutant.name() + ".trace.jsonl.gz");
    return Files.exists(witness)
        && !Harness.ofOrderers(mutant.orderers())
            .expecting(Level.SAFETY)
            .replay(TraceFiles.open(witness, warning -> {}).get(0))
            .passed();
  }

  private static long median(LongUnaryOperator bySeed) {
    return LongStream.rangeClosed(1, SEEDS).map(bySeed).sorted().toArray()[SEEDS / 2];
  }

  private static long callsToFailure(Mutant mutant, long seed) {
    SafetySearch search =
        SafetySearch.of(Harness.ofOrderers(mutant.orderers()), mutant.protocolName(), seed);
    boolean passing = true;
    while (passing && search.result().evidence().calls() < MOST_CALLS) {
      passing = search.next();
    }
    return Math.min(MOST_CALLS, search.result().evidence().calls());
  }

  static void rate(List<String> protocols, Path scratch) throws IOException {
    Speed.heading(
        "Reference orderer",
        "DAGs a CPU second",
        "Vertices in each",
        "As DAGs of 14 rounds at N = 4");
    for (String protocol : protocols) {
      SafetySearch search =
          SafetySearch.of(Harness.ofOrderers(new ReferenceOrderers()), protocol, 1);
      IntStream.range(0, TIMED_DAGS).forEach(warmUp -> search.next());
      long start = cpuNanos();
      IntStream.range(0, TIMED_DAGS).forEach(dag -> search.next());
      double rate = TIMED_DAGS * 1e9 / (cpuNanos() - start);
      Evidence done = search.result().evidence();
      double size = (double) done.calls() / done.orders();
      Speed.row(
          "%s | %,.0f | %.0f | %,.0f", protocol, rate, size, rate * size / VERTICES_IN_14_ROUNDS);
    }
    System.out.println();
    overTheWire(scratch);
  }

  private static long cpuNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }

  /** A seed repeats the search, so an {@link Answerer} can play back a real orderer's replies. */
  private static void overTheWire(Path scratch) throws IOException {
    Path requests = scratch.resolve("requests");
    Path replies = scratch.resolve("replies");
    try (Harness harness =
        Harness.ofCommand(
            "tee '%s' | python3 -B examples/python/aleph_orderer.py | tee '%s'"
                .formatted(requests, replies))) {
      search(harness);
    }
    List<String> lines = Files.readAllLines(requests).stream().skip(1).toList();
    Process cat = new ProcessBuilder("cat").start();
    try (Harness harness =
            Harness.ofCommand(
                Jvm.command(Answerer.class, replies).stream()
                    .collect(Collectors.joining("' '", "'", "'")));
        Writer out = cat.outputWriter();
        BufferedReader in = cat.inputReader()) {
      double[] seconds =
          Stopwatch.compare(() -> ChildSpeed.echo(lines, out, in), () -> search(harness));
      double micros = 1e6 / lines.size();
      Speed.heading("Child", "Echo, µs a request", "Search", "Ratio");
      Speed.row(
          "An orderer | %.1f | %.1f | %.2fx",
          seconds[0] * micros, seconds[1] * micros, seconds[1] / seconds[0]);
    }
  }

  private static void search(Harness harness) {
    SafetySearch search = SafetySearch.of(harness, "aleph", 1);
    for (int i = 0; i < DAGS; i++) {
      if (!search.next()) {
        throw new IllegalStateException(search.result().message());
      }
    }
  }
}
