package dev.lockstep.tools.validate;

import dev.lockstep.conformance.internal.search.WitnessFile;
import dev.lockstep.format.TraceFiles;
import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.Transition;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceSource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Completes a trace from its spec: action names, arguments, variables and internal steps. */
public final class Recovery {
  private Recovery() {}

  /**
   * The trace as {@code generate} would have written it. Where several actions fit a step, the
   * first in the spec is taken, and a step that only stutters is left out.
   *
   * @throws InputException if the trace is no behaviour of the spec
   */
  public static Trace recover(Model model, TraceSource source) {
    Trace trace = source.load();
    Verdict.Accepted behaviour = behaviour(model, source, trace.header());
    Set<String> reached = new HashSet<>();
    List<Step> steps = new ArrayList<>();
    for (Transition step : behaviour.path()) {
      List<String> fresh = model.situations(step, situation -> !reached.contains(situation));
      reached.addAll(fresh);
      steps.add(model.describe(step, fresh));
    }
    Header header = model.info().header(behaviour.initial());
    for (var entry : trace.header().meta().entrySet()) {
      header = header.withMeta(entry.getKey(), entry.getValue());
    }
    Integer loop = behaviour.loop();
    return new Trace(
        source.name(),
        loop == null ? header : header.withMeta(TraceFiles.LOOP, loop.toString()),
        steps);
  }

  /**
   * The behaviour of the spec that a trace shows.
   *
   * @throws InputException if there is none
   */
  public static Verdict.Accepted behaviour(Model model, TraceSource source, Header header) {
    Verdict verdict = Validation.check(model, source, isSettled(model, header));
    if (verdict instanceof Verdict.Rejected rejected) {
      throw new InputException(
          "not a behaviour of " + model.info().spec() + ": " + rejected.message());
    }
    return (Verdict.Accepted) verdict;
  }

  /**
   * Whether internal actions are taken to run to completion, unless the user says otherwise. That
   * is how the nodes of our protocols work, but not how TLC interleaves their specs. In the witness
   * of a search, no process orders anything.
   */
  public static boolean isSettled(Model model, Header log) {
    return model.info().protocol() != null
        && (log.protocol() != null || log.partial())
        && !WitnessFile.isOne(log);
  }
}
