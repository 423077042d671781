package dev.lockstep.tools.validate;

import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelOptions;
import dev.lockstep.tools.tlc.SpecOptions;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Completes traces from a spec, which is loaded once for each run of traces with like constants.
 */
public final class RecoveredTraces {
  private interface Loader {
    List<Trace> run(Header header, String name, Function<Model, List<Trace>> work);
  }

  private RecoveredTraces() {}

  public static List<TraceSource> of(
      List<TraceSource> traces, ModelOptions options, Consumer<String> notes) {
    return of(traces, (header, name, work) -> options.runFor(header, name, notes, work));
  }

  public static List<TraceSource> of(
      List<TraceSource> traces, SpecOptions spec, Consumer<String> notes) {
    return of(traces, (header, name, work) -> spec.runFor(spec.source(), header, notes, work));
  }

  private static List<TraceSource> of(List<TraceSource> traces, Loader loader) {
    List<Header> headers = traces.stream().map(RecoveredTraces::header).toList();
    List<TraceSource> recovered = new ArrayList<>();
    while (recovered.size() < traces.size()) {
      Header header = headers.get(recovered.size());
      int end = recovered.size() + 1;
      while (end < traces.size() && headers.get(end).constants().equals(header.constants())) {
        end++;
      }
      List<TraceSource> alike = traces.subList(recovered.size(), end);
      recovered.addAll(
          loader.run(
              header,
              alike.get(0).name(),
              model -> alike.stream().map(trace -> Recovery.recover(model, trace)).toList()));
    }
    return recovered;
  }

  private static Header header(TraceSource trace) {
    try (TraceReader reader = trace.open()) {
      return reader.header();
    }
  }
}
