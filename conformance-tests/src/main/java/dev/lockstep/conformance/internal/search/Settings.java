package dev.lockstep.conformance.internal.search;

import dev.lockstep.conformance.internal.script.Construction;
import dev.lockstep.conformance.internal.script.Layout;
import dev.lockstep.conformance.internal.script.Script;
import dev.lockstep.conformance.internal.script.Setups;
import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.node.ProtocolDescription;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Shape;
import dev.lockstep.node.Vertex;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The settings of a search: those of some traces, with other committees and coins. */
public final class Settings {
  private static final int LEAST_PROCESSES = 4;
  private static final int COIN_BITS = 23;

  private final List<Setting> examples;
  private final List<Setting> smallest;
  private final boolean resizes;
  private final boolean inTurn;
  private final boolean weighs;

  Settings(List<Setting> examples, boolean resizes) {
    int least = examples.stream().mapToInt(Setting::faults).min().orElseThrow();
    this.examples = examples;
    this.smallest = examples.stream().filter(setting -> setting.faults() == least).toList();
    this.resizes = resizes;
    this.inTurn = examples.stream().allMatch(Setting::leadsInTurn);
    this.weighs =
        examples.get(0).form().shape().stake()
            || !examples.stream().allMatch(Setting::hasEqualStakes);
  }

  /**
   * Those of traces of one protocol.
   *
   * @param resizes whether N and the stakes may change, which they do only so that F does not
   */
  public static Settings like(List<? extends TraceSource> traces, Shape shape, boolean resizes) {
    List<Setup> setups = new ArrayList<>();
    List<Vertex> vertices = new ArrayList<>();
    for (TraceSource trace : traces) {
      try (TraceReader reader = trace.open()) {
        Script script = new Script(reader);
        setups.add(script.setups().get(0));
        if (vertices.isEmpty() || mayShowWeakLinks(script, vertices)) {
          script.finish();
          vertices.addAll(script.state().vertices().wellFormed());
        }
      }
    }
    Form form = Form.of(setups.get(0).description(), shape, vertices);
    return new Settings(
        setups.stream().map(setup -> new Setting(form, setup.constants(), setup.coin())).toList(),
        resizes);
  }

  private static boolean mayShowWeakLinks(Script script, List<Vertex> seen) {
    return script.blocks().construction().layout() == Layout.ROUNDS
        && seen.stream().allMatch(v -> v.weakParents().isEmpty());
  }

  /** For a protocol with no spec. Of N, F and Stake, any that is given fixes the committee. */
  public static Settings declared(String protocol, Shape shape, Map<String, Object> given) {
    if (shape.construction().isEmpty()) {
      throw new InputException(
          SafeText.line(
              "%s has no bundled spec, so the adapter's shape must name a construction: one of %s"
                  .formatted(protocol, List.of(Construction.values()))));
    }
    Set<String> parameters = new TreeSet<>(given.keySet());
    parameters.removeAll(Set.of("N", "F"));
    parameters.add(Setting.STAKE);
    Form form =
        Form.of(
            new ProtocolDescription(
                protocol, "", shape.construction(), "", List.copyOf(parameters)),
            shape,
            List.of());
    if (Stream.of("N", "F", Setting.STAKE).anyMatch(given::containsKey)) {
      return new Settings(List.of(committee(form, given, LEAST_PROCESSES)), false);
    }
    return new Settings(
        List.of(committee(form, given, LEAST_PROCESSES), committee(form, given, 7)), true);
  }

  private static Setting committee(Form form, Map<String, Object> given, int processes) {
    Map<String, Object> constants = new HashMap<>(given);
    constants.putIfAbsent(
        "N", given.get(Setting.STAKE) instanceof List<?> stakes ? stakes.size() : processes);
    Header header = WitnessFile.header(form.description(), constants, List.of());
    int n = Setups.processes(header);
    constants.putIfAbsent(Setting.STAKE, Collections.nCopies(n, 1));
    int total = Setups.totalStake(header, n);
    constants.putIfAbsent("F", (total - 1) / 3);
    if (!(constants.get("F") instanceof Integer f && f >= 0 && f <= (total - 1) / 3)) {
      throw new InputException(
          SafeText.line("F cannot be " + constants.get("F") + " of a total stake of " + total));
    }
    List<Integer> coin = new ArrayList<>(Setting.inTurn(n));
    Collections.reverse(coin);
    return new Setting(form, constants, coin);
  }

  Form form() {
    return examples.get(0).form();
  }

  /** Mostly the smallest committee, where a fault is likeliest to show and cheapest to find. */
  Setting draw(Random random) {
    List<Setting> from = random.nextInt(10) == 0 ? examples : smallest;
    Setting example = from.get(random.nextInt(from.size()));
    List<Integer> stakes =
        resizes && example.hasEqualStakes() ? stakes(example.faults(), random) : example.stakes();
    Setting setting = example.with(stakes, coin(example, stakes.size(), random));
    boolean specified = !setting.form().description().ordering().isEmpty();
    return resizes && specified && random.nextBoolean() ? setting.forgettingLate() : setting;
  }

  private List<Integer> stakes(int faults, Random random) {
    int total = 3 * faults + 1 + Math.max(0, random.nextInt(5) - 2);
    int n =
        weighs && total > LEAST_PROCESSES && random.nextInt(3) == 0
            ? random.nextInt(LEAST_PROCESSES, total)
            : total;
    List<Integer> stakes = new ArrayList<>(Collections.nCopies(n, 1));
    for (int left = total - n; left > 0; left--) {
      int process = random.nextInt(n);
      stakes.set(process, stakes.get(process) + 1);
    }
    return stakes;
  }

  /** A protocol may forbid a leader to follow itself, so only an example's own coin has repeats. */
  private List<Integer> coin(Setting example, int n, Random random) {
    return switch (example.form().coin()) {
      case NONE -> List.of();
      case BITS -> random.ints(COIN_BITS, 0, 2).boxed().toList();
      case PROCESSES -> {
        List<Integer> leaders = new ArrayList<>(Setting.inTurn(n));
        if (!inTurn) {
          Collections.shuffle(leaders, random);
        }
        yield n == example.size() && random.nextInt(3) == 0 ? example.coin() : leaders;
      }
    };
  }
}
