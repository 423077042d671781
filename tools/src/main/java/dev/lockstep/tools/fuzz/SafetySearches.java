package dev.lockstep.tools.fuzz;

import dev.lockstep.conformance.Harness;
import dev.lockstep.conformance.SafetySearch;
import dev.lockstep.conformance.internal.script.Setups;
import dev.lockstep.io.InputException;
import dev.lockstep.tools.generate.Strategies;
import dev.lockstep.tools.tlc.ModelOptions;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelThreads;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.TlaParser;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** The searches that the MODEL options ask for. TLC runs only if they change a spec's constants. */
public final class SafetySearches {
  private static final Set<String> COMMITTEE = Set.of("N", "F", "Stake");
  private static final List<Integer> SIZES = List.of(4, 5, 6);

  private SafetySearches() {}

  /** One for the protocol that is named, or else for each that the target follows. */
  public static List<SafetySearch> of(
      ModelOptions model, Harness harness, long seed, Consumer<String> notes) {
    if (model.hasSpec()) {
      return List.of(SafetySearch.like(harness, examples(model.source(), seed, notes), seed));
    }
    Set<String> protocols =
        model.protocol() == null
            ? new TreeSet<>(harness.protocolNames())
            : Set.of(model.protocol());
    if (protocols.isEmpty()) {
      throw new InputException("a spec adapter is always held to the level exact, not safety");
    }
    return protocols.stream().map(protocol -> of(protocol, model, harness, seed, notes)).toList();
  }

  private static SafetySearch of(
      String protocol, ModelOptions model, Harness harness, long seed, Consumer<String> notes) {
    if (!ModelSource.PROTOCOLS.contains(protocol)) {
      return SafetySearch.ofShape(harness, protocol, plain(model.constants()), seed);
    }
    ModelSource bundled = ModelSource.ofProtocol(protocol);
    ModelSource source = model.refine(bundled);
    return source.withTla2tools(null).equals(bundled)
        ? SafetySearch.of(harness, protocol, seed)
        : SafetySearch.like(harness, examples(source, seed, notes), seed);
  }

  private static Map<String, Object> plain(Map<String, String> constants) {
    Map<String, Object> values = new HashMap<>();
    constants.forEach(
        (name, text) -> {
          try {
            values.put(name, Setups.plain(TlaParser.parse(text)));
          } catch (InputException e) {
            throw new InputException(
                "--const " + name + ": without a spec it takes a plain value: " + e.getMessage(),
                e);
          }
        });
    return values;
  }

  /** Only the spec knows how its constants depend on N, so it makes a trace for each. */
  private static List<Trace> examples(ModelSource source, long seed, Consumer<String> notes) {
    List<Trace> traces = new ArrayList<>(List.of(example(source, seed)));
    Value own = traces.get(0).header().constants().get("N");
    for (int n : SIZES) {
      if (Collections.disjoint(source.constants().keySet(), COMMITTEE)
          && own != null
          && own.asInt() != n) {
        try {
          traces.add(example(source.withConstants(Map.of("N", Integer.toString(n))), seed));
        } catch (InputException e) {
          notes.accept("Not tried with N = " + n + ", which the model does not allow.");
        }
      }
    }
    return traces;
  }

  private static Trace example(ModelSource source, long seed) {
    Recording recording =
        ModelThreads.run(source, model -> Strategies.guided().trace(model, new Job(seed, 0, null)));
    if (recording.error() != null) {
      throw recording.error();
    }
    return recording.trace();
  }
}
