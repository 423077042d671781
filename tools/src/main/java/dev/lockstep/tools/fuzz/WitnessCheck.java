package dev.lockstep.tools.fuzz;

import dev.lockstep.conformance.BundledTraces;
import dev.lockstep.conformance.internal.script.Descriptions;
import dev.lockstep.conformance.internal.search.WitnessFile;
import dev.lockstep.io.InputException;
import dev.lockstep.node.ProtocolDescription;
import dev.lockstep.tools.tlc.ModelOptions;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.SpecOptions;
import dev.lockstep.tools.validate.Validation;
import dev.lockstep.tools.validate.Verdict;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import java.util.Map;

/** Has TLC say whether the DAG of a witness is a behaviour of its construction's spec. */
public final class WitnessCheck {
  private WitnessCheck() {}

  /** A protocol with no spec is judged by a bundled one that has its construction. */
  public static Verdict of(Trace witness, ModelOptions options) {
    ProtocolDescription own = Descriptions.read(witness.header()).orElseThrow();
    if (!own.ordering().isEmpty()) {
      return check(witness, options.sourceFor(witness.header(), witness.name()));
    }
    ProtocolDescription other =
        BundledTraces.ofNames(BundledTraces.protocolNames()).stream()
            .map(WitnessCheck::description)
            .filter(bundled -> bundled.construction().equals(own.construction()))
            .findFirst()
            .orElseThrow(() -> new InputException("no bundled spec is " + own.construction()));
    return check(WitnessFile.translate(witness, other), ModelSource.ofProtocol(other.name()));
  }

  private static ProtocolDescription description(TraceSource trace) {
    try (TraceReader reader = trace.open()) {
      return Descriptions.read(reader.header()).orElseThrow();
    }
  }

  /** The log names every step, so with no internal actions there is nothing to search for. */
  private static Verdict check(Trace log, ModelSource source) {
    return new SpecOptions()
        .runFor(
            source.withConstants(Map.of("InternalActions", "{}")),
            log.header(),
            note -> {},
            model -> Validation.check(model, log, false));
  }
}
