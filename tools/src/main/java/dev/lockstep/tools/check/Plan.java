package dev.lockstep.tools.check;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.tools.check.Simulation.Schedule;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelThreads;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** The checks of the bundled protocols. */
public final class Plan {
  private static final Map<String, List<String>> BLOCKS =
      Map.of(
          "dag-rider", List.of("ReliableStructured", "GpcOrdering"),
          "bullshark", List.of("ReliableStructured", "GpcOrdering"),
          "cordial-miners", List.of("UnreliableStructured", "GpcOrdering"),
          "hashgraph", List.of("UnreliableUnstructured", "VvOrdering"),
          "aleph", List.of("ReliableStructured", "VvOrdering"));
  private static final Set<String> TRIED_ONCE = Set.of("dag-rider", "bullshark");

  private Plan() {}

  /**
   * For each protocol its own model, its blocks' and its simulations; a shared block comes once.
   *
   * @param runs of each simulation; with 0 there are no simulations
   * @param options applies the user's options to a model. Each constant then stays only with the
   *     models that have it.
   */
  public static List<Check> of(
      List<String> protocols, int runs, UnaryOperator<ModelSource> options) {
    Set<Check> all = new LinkedHashSet<>();
    protocols.forEach(protocol -> all.addAll(checksOf(protocol, runs)));
    List<Check> checks = new ArrayList<>();
    Set<String> used = new HashSet<>();
    Set<String> given = new TreeSet<>();
    for (Check check : all) {
      ModelSource base = check.source();
      ModelSource wanted = options.apply(ModelSource.bundled(base.module(), base.module()));
      ModelSource tooled = base.withLibraries(wanted.libraries()).withTla2tools(wanted.tla2tools());
      Map<String, String> constants = thoseDefined(tooled, wanted.constants());
      given.addAll(wanted.constants().keySet());
      used.addAll(constants.keySet());
      checks.add(check.withSource(tooled.withConstants(constants)));
    }
    given.removeAll(used);
    if (!given.isEmpty()) {
      throw new InputException(
          SafeText.line(
              "--const: no model of %s has a constant or definition %s"
                  .formatted(String.join(", ", protocols), String.join(", ", given))));
    }
    return checks;
  }

  private static List<Check> checksOf(String protocol, int runs) {
    ModelSource traces = ModelSource.ofProtocol(protocol);
    List<Check> checks = new ArrayList<>();
    checks.add(search(traces.module().replaceFirst("Traces$", "")));
    BLOCKS.getOrDefault(protocol, List.of()).forEach(block -> checks.add(search(block)));
    if (runs == 0) {
      return checks;
    }
    ModelSource free =
        TRIED_ONCE.contains(protocol)
            ? traces.withConstants(Map.of("DecideAnyTime", "TRUE"))
            : traces;
    // Ratification is dear on a long history, and gossip is slow when adding is put off.
    Map<String, String> deep = Map.of("Batches", protocol.equals("cordial-miners") ? "4" : "8");
    Map<String, String> wide = Map.of("N", protocol.equals("hashgraph") ? "4" : "5");
    checks.add(new Simulation(traces.withConstants(deep), Schedule.SETTLED, runs));
    checks.add(new Simulation(free.withConstants(wide), Schedule.FREE, runs));
    return checks;
  }

  private static ExhaustiveCheck search(String module) {
    return new ExhaustiveCheck(ModelSource.bundled(module + "Check", module + "Check"));
  }

  private static Map<String, String> thoseDefined(ModelSource source, Map<String, String> given) {
    Map<String, String> kept = new TreeMap<>(given);
    if (!kept.isEmpty()) {
      ModelThreads.run(source, model -> kept.keySet().removeIf(name -> !model.defines(name)));
    }
    return kept;
  }
}
