package dev.lockstep.conformance;

import dev.lockstep.format.TraceFiles;
import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.trace.TraceWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.AssertionFailedError;

/**
 * One JUnit test for each trace. Return the stream from a test factory:
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> followsTheSpec() {
 *   return Conformance.bundled(Harness.ofNodes(new MyNodes()));
 * }
 * }</pre>
 *
 * <p>JUnit closes the stream, which closes the harness. At {@link Level#SAFETY}, one more test at
 * the end requires that two nodes delivered something to compare.
 */
public final class Conformance {
  private static final System.Logger LOG = System.getLogger(Conformance.class.getName());

  private Conformance() {}

  /** The bundled traces of the protocols that the implementation follows. */
  public static Stream<DynamicTest> bundled(Harness harness) {
    Set<String> followed = harness.protocolNames();
    Set<String> unbundled = new TreeSet<>(followed);
    BundledTraces.protocolNames().forEach(unbundled::remove);
    String none =
        SafeText.line(
            "no traces are bundled for %s, only for %s"
                .formatted(unbundled, BundledTraces.protocolNames()));
    if (unbundled.equals(followed)) {
      harness.close();
      throw new InputException(
          (followed.isEmpty() ? "a spec adapter needs traces of its own spec" : none)
              + ": use Conformance.from");
    } else if (!unbundled.isEmpty()) {
      LOG.log(System.Logger.Level.WARNING, none);
    }
    return from(harness, BundledTraces.ofNames(followed));
  }

  /** The traces in a file, or in the files under a folder. */
  public static Stream<DynamicTest> from(Harness harness, Path path) {
    return from(
        harness, TraceFiles.open(path, warning -> LOG.log(System.Logger.Level.WARNING, warning)));
  }

  public static Stream<DynamicTest> from(Harness harness, List<? extends TraceSource> traces) {
    if (traces.isEmpty()) {
      throw new InputException("there are no traces, so nothing would be checked");
    }
    // Starts a child process, so that a failed handshake ends the run once rather than each test.
    harness.protocols();
    Map<Integer, Result> results = new ConcurrentHashMap<>();
    IntFunction<Result> resultOf =
        i -> results.computeIfAbsent(i, k -> harness.replay(traces.get(k)));
    List<DynamicTest> tests = new ArrayList<>();
    for (int i = 0; i < traces.size(); i++) {
      int index = i;
      tests.add(
          DynamicTest.dynamicTest(
              SafeText.line(traces.get(i).name()), () -> require(resultOf.apply(index), harness)));
    }
    if (harness.level() == Level.SAFETY) {
      tests.add(
          DynamicTest.dynamicTest(
              "something is delivered",
              () ->
                  requireDelivery(
                      IntStream.range(0, traces.size()).mapToObj(resultOf).toList(), harness)));
    }
    return tests.stream().onClose(harness::close).onClose(() -> logUnobserved(results.values()));
  }

  /**
   * One test for each protocol that the implementation follows, which runs a {@link SafetySearch}
   * for this long. A failure is shrunk, and saved in the folder for {@link #from} to replay.
   */
  public static Stream<DynamicTest> fuzz(Harness harness, long seed, Duration time, Path failures) {
    Harness safety = harness.expecting(Level.SAFETY);
    // Refuses a spec adapter, which follows no protocol and so would have no test.
    safety.prober();
    return safety.protocolNames().stream()
        .sorted()
        .map(
            protocol ->
                DynamicTest.dynamicTest(
                    SafeText.line(protocol + " with seed " + seed),
                    () -> fuzz(SafetySearch.of(safety, protocol, seed), safety, time, failures)))
        .onClose(harness::close);
  }

  private static void fuzz(SafetySearch search, Harness harness, Duration time, Path failures) {
    long start = System.nanoTime();
    boolean passing;
    do {
      passing = search.next();
    } while (passing && Duration.ofNanos(System.nanoTime() - start).compareTo(time) < 0);
    search.shrink();
    Result result = search.result();
    LOG.log(System.Logger.Level.INFO, result.evidence().describe());
    Trace witness = search.witness().orElse(null);
    if (witness != null) {
      Path file = failures.resolve(witness.name() + ".trace.jsonl");
      TraceWriter.write(witness, file);
      throw error(result, harness.repeatCommand(file.toString()));
    } else if (!result.passed()) {
      throw new AssertionFailedError(result.message());
    }
  }

  /** A green bar does not say what it left out. */
  private static void logUnobserved(Collection<Result> results) {
    List<String> unobserved =
        results.stream()
            .flatMap(result -> result.unobserved().stream())
            .distinct()
            .sorted()
            .toList();
    if (!unobserved.isEmpty()) {
      LOG.log(
          System.Logger.Level.INFO,
          SafeText.line("not observed: " + String.join(", ", unobserved)));
    }
  }

  private static void requireDelivery(List<Result> run, Harness harness) {
    LOG.log(System.Logger.Level.INFO, Evidence.sum(run).describe());
    List<Result> judged = Result.requireDelivery(run);
    for (int i = 0; i < run.size(); i++) {
      if (run.get(i).passed()) {
        require(judged.get(i), harness);
      }
    }
  }

  private static void require(Result result, Harness harness) {
    if (!result.passed()) {
      throw error(result, harness.repeatCommand(result.trace()));
    } else if (result.length() == 0 && result.protocolName() != null) {
      throw new InputException(result.trace() + ": the trace has no steps, so nothing was checked");
    }
  }

  private static AssertionFailedError error(Result result, String repeat) {
    Failure failure = result.failure().orElseThrow();
    String message = result.message(repeat);
    return failure.expected().isEmpty()
        ? new AssertionFailedError(message, failure.thrown())
        : new AssertionFailedError(message, onLines(failure.expected()), onLines(failure.actual()));
  }

  /** An IDE compares line by line. */
  private static String onLines(String value) {
    return SafeText.line(value).replace(", ", ",\n ");
  }
}
