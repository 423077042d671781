package dev.lockstep.tools.verify;

import dev.lockstep.conformance.Harness;
import dev.lockstep.conformance.Result;
import dev.lockstep.conformance.reference.ReferenceNodes;
import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.SpecOptions;
import dev.lockstep.tools.validate.Validation;
import dev.lockstep.tools.validate.Verdict;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.TraceSource;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Keeps a trace that breaks its protocol's rules from being held against a node. The harness checks
 * only the shape of steps, so when the reference fails at the very step too, TLC judges the trace.
 */
public final class SecondOpinion {
  private SecondOpinion() {}

  /** Throws an {@link InputException} if a trace that leads a group of failures is itself wrong. */
  public static void check(Outcome outcome, Consumer<String> warnings) {
    try (Harness reference = Harness.ofNodes(new ReferenceNodes()).expecting(outcome.level())) {
      for (List<Result> group : outcome.byCause()) {
        Result failed = group.get(0);
        TraceSource trace = outcome.traces().get(outcome.results().indexOf(failed));
        String protocol = Objects.requireNonNullElse(failed.protocolName(), "");
        Result second =
            reference.protocolNames().contains(protocol) ? reference.replay(trace) : null;
        if (second != null && !second.passed() && second.steps() == failed.steps()) {
          ModelSource source = ModelSource.ofProtocol(protocol);
          Header header = Selection.header(trace);
          String doubt =
              new SpecOptions()
                  .runFor(source, header, note -> {}, model -> judge(model, trace, header));
          warnings.accept(
              trace.name() + ": the reference fails at step " + failed.steps() + " too; " + doubt);
        }
      }
    }
  }

  private static String judge(Model model, TraceSource trace, Header header) {
    if (!model.info().hash().equals(header.specHash())) {
      return "the trace comes from another spec than the bundled one";
    } else if (Validation.check(model, trace, true) instanceof Verdict.Rejected rejected) {
      throw new InputException(
          "the trace is at fault, since the spec does not allow it: " + rejected.message());
    }
    return "TLC accepts the trace, so the reference has a bug";
  }
}
