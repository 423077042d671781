package dev.lockstep.conformance.internal.search;

import dev.lockstep.conformance.internal.script.Action;
import dev.lockstep.conformance.internal.script.Blocks;
import dev.lockstep.conformance.internal.script.Descriptions;
import dev.lockstep.conformance.internal.script.Ordering;
import dev.lockstep.conformance.internal.script.Setups;
import dev.lockstep.conformance.internal.search.Draft.Origin;
import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.node.ProtocolDescription;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Shape;
import dev.lockstep.replay.JavaValues;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A witness as a log in the trace format. Its steps make the DAG, each correct process having
 * received just the history of its next vertex, so that a spec can judge them. The orders are in
 * the header.
 */
public final class WitnessFile {
  private static final String ORDERS = "safety.orders";
  private static final String HEALS = "safety.heals";
  private static final String NO_GENESIS = "safety.no-genesis";
  private static final String COIN = "coin";
  private static final String RESTART = "restart";

  private WitnessFile() {}

  public static boolean isOne(Header header) {
    return header.meta().containsKey(ORDERS);
  }

  public static Trace write(String name, Witness witness) {
    Setting setting = witness.plan().setting();
    Header header = header(setting.form().description(), setting.constants(), setting.coin());
    String orders =
        witness.orders().stream()
            .map(
                order ->
                    order.process()
                        + ":"
                        + order.calls().stream()
                            .map(id -> " " + (id == Order.RESTART ? RESTART : id))
                            .collect(Collectors.joining()))
            .collect(Collectors.joining("; "));
    header = header.withMeta(ORDERS, orders);
    header = setting.form().hasGenesis() ? header : header.withMeta(NO_GENESIS, "true");
    for (Origin origin : List.of(Origin.TWIN, Origin.OTHER_TWIN, Origin.GARBLED)) {
      String ids =
          witness.plan().drafts().stream()
              .filter(d -> d.origin() == origin)
              .map(d -> Integer.toString(d.id()))
              .collect(Collectors.joining(" "));
      header = ids.isEmpty() ? header : header.withMeta(key(origin), ids);
    }
    return new Trace(
        name,
        witness.heals() ? header.withMeta(HEALS, "true") : header,
        MakingSteps.of(witness.plan()));
  }

  private static String key(Origin origin) {
    return "safety." + origin.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static Header header(
      ProtocolDescription description, Map<String, Object> constants, List<Integer> coin) {
    boolean bits =
        !description.ordering().isEmpty()
            && Blocks.of(description).ordering().coin() == Ordering.Coin.BITS;
    Value tosses = JavaValues.toValue(bits ? coin.stream().map(toss -> toss == 1).toList() : coin);
    Map<String, Value> values = new HashMap<>();
    constants.forEach((name, value) -> values.put(name, JavaValues.toValue(value)));
    return Descriptions.write(
            Header.of("", coin.isEmpty() ? State.EMPTY : new State(Map.of(COIN, tosses))),
            description)
        .withConstants(values)
        .withInternalActions(Set.of(Action.ADD.toString()))
        .withPartial(true);
  }

  /**
   * The same DAG as a log of another protocol of its construction, whose spec can then judge it.
   */
  public static Trace translate(TraceSource source, ProtocolDescription other) {
    Plan plan;
    try (TraceReader reader = source.open()) {
      plan = read(reader, Shape.ANY).plan();
    }
    Form form = Form.of(other, Shape.ANY, List.of());
    Setting own = plan.setting();
    Map<String, Object> constants =
        Map.of("N", own.size(), "F", own.faults(), Setting.STAKE, own.stakes());
    List<Integer> coin =
        switch (form.coin()) {
          case NONE -> List.of();
          case BITS -> List.of(1);
          case PROCESSES -> Setting.inTurn(own.size());
        };
    Plan empty = new Plan(new Setting(form, constants, coin), plan.faulty(), List.of());
    Rules rules = new Rules(new Dag(empty));
    int shift = form.firstRound() - own.form().firstRound();
    List<Draft> drafts =
        plan.drafts().stream()
            .map(draft -> draft.moved(p -> p, shift))
            .map(draft -> shift > 0 && draft.round() == 1 ? rules.onGenesis(draft) : draft)
            .toList();
    return new Trace(
        source.name(), header(other, constants, coin), MakingSteps.of(empty.with(drafts)));
  }

  public static Witness read(TraceReader reader, Shape declared) {
    Header header = reader.header();
    Shape shape = declared.withFirstRound(header.meta().containsKey(NO_GENESIS) ? 0 : 1);
    String start = reader.position();
    ProtocolDescription description =
        at(
            start,
            () ->
                Descriptions.read(header)
                    .orElseThrow(() -> new InputException("the witness names no protocol")));
    Form bare = at(start, () -> Form.of(description, shape, List.of()));
    Setup setup = at(start, () -> Setups.first(header, description, bare.coin()));
    Set<Integer> faulty = new TreeSet<>();
    Dag dag =
        new Dag(new Plan(new Setting(bare, setup.constants(), setup.coin()), faulty, List.of()));
    Map<Integer, Origin> origins = new HashMap<>();
    for (Origin origin : Origin.values()) {
      at(start, () -> ids(header.meta().getOrDefault(key(origin), "")))
          .forEach(id -> origins.put(id, origin));
    }
    for (Step step = reader.next(); step != null; step = reader.next()) {
      Step current = step;
      at(reader.position(), () -> MakingSteps.read(current, dag, faulty, origins))
          .ifPresent(dag::add);
    }
    List<Draft> drafts = dag.plan().drafts();
    Form form = Form.of(description, shape, drafts.stream().map(Draft::vertex).toList());
    return new Witness(
        new Plan(new Setting(form, setup.constants(), setup.coin()), faulty, drafts),
        at(
            start,
            () ->
                Stream.of(header.meta().getOrDefault(ORDERS, "").split(";", -1))
                    .map(text -> order(text, dag))
                    .toList()),
        header.meta().containsKey(HEALS));
  }

  private static Order order(String text, Dag dag) {
    String[] parts = text.split(":", -1);
    List<Integer> process = ids(parts[0]);
    if (parts.length != 2
        || process.size() != 1
        || !dag.plan().correct().contains(process.get(0))) {
      throw new InputException(
          ORDERS + " must start each order with a correct process and a colon");
    }
    List<Integer> calls = ids(parts[1]);
    for (int id : calls) {
      if (id != Order.RESTART && dag.place(id) < 0) {
        throw new InputException(ORDERS + " has the vertex " + id + ", which no step makes");
      }
    }
    return new Order(process.get(0), calls);
  }

  private static List<Integer> ids(String words) {
    List<Integer> ids = new ArrayList<>();
    for (String word : words.isBlank() ? new String[0] : words.strip().split(" +")) {
      try {
        ids.add(word.equals(RESTART) ? Order.RESTART : Integer.parseInt(word));
      } catch (NumberFormatException e) {
        throw new InputException(
            "'" + SafeText.abbreviate(word, 40) + "' in the header is no id", e);
      }
    }
    return ids;
  }

  private static <T> T at(String position, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InputException e) {
      throw new InputException(SafeText.line(position + ": " + e.getMessage()), e);
    }
  }
}
