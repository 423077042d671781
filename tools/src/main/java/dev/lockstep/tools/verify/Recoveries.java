package dev.lockstep.tools.verify;

import dev.lockstep.tools.tlc.SpecOptions;
import dev.lockstep.tools.validate.Recovery;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Completes traces from their spec, for formats that lack action names or arguments. */
public final class Recoveries {
  private Recoveries() {}

  /** The completed traces, in order. The spec is loaded once for each set of constants. */
  public static List<TraceSource> of(
      List<TraceSource> traces, SpecOptions spec, Consumer<String> notes) {
    List<Header> headers = traces.stream().map(Selection::header).toList();
    Map<Map<String, Value>, List<Integer>> groups =
        IntStream.range(0, traces.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> headers.get(i).constants(), LinkedHashMap::new, Collectors.toList()));
    List<TraceSource> recovered = new ArrayList<>(traces);
    for (List<Integer> group : groups.values()) {
      List<Trace> done =
          spec.runFor(
              spec.source(),
              headers.get(group.get(0)),
              notes,
              model -> group.stream().map(i -> Recovery.recover(model, traces.get(i))).toList());
      for (int i = 0; i < group.size(); i++) {
        recovered.set(group.get(i), done.get(i));
      }
    }
    return recovered;
  }
}
