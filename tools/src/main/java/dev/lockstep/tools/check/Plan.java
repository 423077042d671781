package dev.lockstep.tools.check;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.tools.check.Simulation.Schedule;
import dev.lockstep.tools.tlc.BundledProtocol;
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
    BundledProtocol row = BundledProtocol.named(protocol);
    row.blocks().forEach(block -> checks.add(search(block)));
    if (runs == 0) {
      return checks;
    }

    checks.add(new Simulation(traces.withConstants(row.deep()), Schedule.SETTLED, runs));
    checks.add(new Simulation(traces.withConstants(row.wide()), Schedule.FREE, runs));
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
