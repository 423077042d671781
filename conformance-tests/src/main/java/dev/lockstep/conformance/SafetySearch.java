package dev.lockstep.conformance;

import dev.lockstep.conformance.internal.run.Searched;
import dev.lockstep.conformance.internal.script.Script;
import dev.lockstep.conformance.internal.search.Prober;
import dev.lockstep.conformance.internal.search.Search;
import dev.lockstep.conformance.internal.search.Settings;
import dev.lockstep.conformance.internal.search.Witness;
import dev.lockstep.conformance.internal.search.WitnessFile;
import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.node.Shape;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Builds DAGs, and gives each to fresh instances of an implementation in several orders, which must
 * agree. The same seed gives the same search. It is for one thread. In JUnit, {@link
 * Conformance#fuzz} runs it.
 */
public final class SafetySearch {
  private static final long CALLS_TO_SHRINK = 3_000_000;

  private final String protocol;
  private final String name;
  private final Prober prober;
  private final Search search;
  private Optional<Witness> found = Optional.empty();

  private SafetySearch(
      Harness harness, String protocol, long seed, Function<Shape, Settings> settings) {
    if (!harness.protocolNames().isEmpty() && !harness.protocolNames().contains(protocol)) {
      throw new InputException(
          SafeText.line(
              "the adapter follows %s, not %s"
                  .formatted(new TreeSet<>(harness.protocolNames()), protocol)));
    }
    this.protocol = protocol;
    this.name = protocol.replaceAll("[^\\w-]", "_") + "-s" + seed;
    this.prober = harness.prober();
    this.search = new Search(prober, settings.apply(prober.shape()), seed);
  }

  /**
   * With the constants of the protocol's bundled traces; if there are none, in the declared shape.
   */
  public static SafetySearch of(Harness harness, String protocol, long seed) {
    List<TraceSource> bundled = BundledTraces.ofNames(List.of(protocol));
    return bundled.isEmpty()
        ? ofShape(harness, protocol, Map.of(), seed)
        : new SafetySearch(harness, protocol, seed, shape -> Settings.like(bundled, shape, true));
  }

  /**
   * In the shape that the adapter declares, for a protocol with no spec.
   *
   * @param constants for {@link dev.lockstep.node.Setup#constants}; N, F or Stake fixes the
   *     committee
   */
  public static SafetySearch ofShape(
      Harness harness, String protocol, Map<String, Object> constants, long seed) {
    return new SafetySearch(
        harness, protocol, seed, shape -> Settings.declared(protocol, shape, constants));
  }

  /** With just the committees and constants of these traces, which are of one protocol. */
  public static SafetySearch like(Harness harness, List<? extends TraceSource> traces, long seed) {
    if (traces.isEmpty()) {
      throw new InputException("there is no trace to take the constants from");
    }
    try (TraceReader reader = traces.get(0).open()) {
      return new SafetySearch(
          harness,
          new Script(reader).blocks().protocol(),
          seed,
          shape -> Settings.like(traces, shape, false));
    }
  }

  /** Tries one more DAG, unless one has failed, and says whether all have passed. */
  public boolean next() {
    found = found.or(search::step);
    return found.isEmpty();
  }

  /** Takes processes, rounds, vertices and edges out of the failing DAG. */
  public void shrink() {
    found = found.map(witness -> search.smallest(witness, CALLS_TO_SHRINK));
  }

  /** The failing DAG and its orders, as a trace that {@link Harness#replay} takes. */
  public Optional<Trace> witness() {
    return found.map(witness -> WitnessFile.write(name, witness));
  }

  /** The verdict so far, which is a failure too if no two outputs have been compared. */
  public Result result() {
    return Result.requireDelivery(
            List.of(Result.of(name, Level.SAFETY, Searched.of(protocol, found, prober))))
        .get(0);
  }
}
