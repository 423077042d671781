package dev.lockstep.conformance.internal.play;

import dev.lockstep.conformance.internal.judge.Deliveries;
import dev.lockstep.conformance.internal.judge.DeliveryRule;
import dev.lockstep.conformance.internal.judge.ExactDelivery;
import dev.lockstep.conformance.internal.judge.Fault;
import dev.lockstep.conformance.internal.judge.OrderDelivery;
import dev.lockstep.conformance.internal.judge.PartDifference;
import dev.lockstep.conformance.internal.judge.SafeDelivery;
import dev.lockstep.conformance.internal.judge.SequenceOnly;
import dev.lockstep.conformance.internal.judge.Strictness;
import dev.lockstep.conformance.internal.script.Action;
import dev.lockstep.conformance.internal.script.Batches;
import dev.lockstep.conformance.internal.script.Move;
import dev.lockstep.conformance.internal.script.Names;
import dev.lockstep.conformance.internal.script.Script;
import dev.lockstep.conformance.internal.script.SpecState;
import dev.lockstep.conformance.internal.script.SpecView;
import dev.lockstep.node.Part;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Vertex;
import dev.lockstep.replay.JavaValues;
import dev.lockstep.value.Value;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One player for each correct process, held to the spec's state. */
public final class Cluster {
  private static final String UNCALLED = " while not called";

  private final SpecState state;
  private final Network network;
  private final Deliveries deliveries;
  private final @Nullable DeliveryRule rule;
  private final Set<Part> shown;
  private final Set<Part> uncompared;
  private final Adapter.OfProtocol adapter;
  private final Strictness level;
  private final Part[] compared;
  private final @Nullable Player[] players;

  /** The node that has been looked at since the latest call on any. */
  private int current;

  public Cluster(String trace, Script script, Adapter.OfProtocol adapter, Strictness level) {
    int processes = script.setups().size();
    this.state = script.state();
    this.adapter = adapter;
    this.level = level;
    this.network = adapter.network(state.vertices(), level);
    this.deliveries = new Deliveries(processes);
    this.players = new Player[processes + 1];
    this.shown = adapter.observable(trace, script.blocks(), level);
    this.uncompared = script.blocks().parts();
    uncompared.removeAll(level == Strictness.EXACT ? shown : Set.of(Part.DELIVERED));
    this.compared =
        shown.stream()
            .filter(p -> level == Strictness.EXACT && p != Part.DELIVERED)
            .toArray(Part[]::new);
    this.rule =
        switch (level) {
          case EXACT -> shown.contains(Part.DELIVERED) ? batchwise(new ExactDelivery(state)) : null;
          case ORDER -> batchwise(new OrderDelivery(state));
          case SAFETY -> new SafeDelivery(state.vertices(), network::isSentByCreator, processes);
        };
  }

  private DeliveryRule batchwise(DeliveryRule ofBatches) {
    return adapter.showsBatches() ? ofBatches : new SequenceOnly(state, ofBatches);
  }

  /** What the spec has and the run has not compared. */
  public List<String> unobserved() {
    Stream<String> ofBatches = Stream.empty();
    if (level != Strictness.SAFETY && shown.contains(Part.DELIVERED)) {
      boolean lacksFields =
          level != Strictness.EXACT || !adapter.showsBatches() || deliveries.someLackFields();
      ofBatches =
          Stream.concat(
              adapter.showsBatches() ? Stream.empty() : Stream.of("anchors"),
              lacksFields
                  ? state.batchFields().stream().map(field -> "batch " + field)
                  : Stream.empty());
    }
    return Stream.concat(uncompared.stream().map(Part::toString), ofBatches).toList();
  }

  public void start(Setup setup) {
    int p = setup.process();
    players[p] =
        adapter.start(
            setup, state.vertices(), network, level, batch -> deliveries.report(p, batch));
    judge(p);
  }

  /**
   * Requires that a node is as its last call left it. Looking just before each call and at the end
   * finds a lasting change as surely as looking at all nodes after every step, for any N.
   */
  public void checkUntouched(int process) {
    Fault fault = process == current || players[process] == null ? null : difference(process);
    if (fault != null) {
      throw fault.qualified(
          UNCALLED,
          "this changed since the node's last call: do the nodes share state, or run threads?");
    }
  }

  public void perform(List<Move> lines) {
    Move move = lines.get(0);
    int process = move.process();
    if (move.action().isByzantine()) {
      network.forged(move.id());
    } else if (move.action() == Action.CORRUPT) {
      stop(process);
      if (rule != null) {
        rule.corrupted(process);
      }
    } else {
      player(process).perform(lines);
      try {
        judge(process);
      } catch (Fault fault) {
        boolean inert = move.refused() || move.action().changesNothing();
        throw inert && fault.process() == process
            ? fault.qualified(
                " after " + (move.refused() ? "a refusal" : move.action()),
                "this step must change nothing")
            : fault;
      }
    }
  }

  /** The node's parts come first, as a cause of what it delivers; its commits only echo that. */
  private void judge(int process) {
    current = process;
    int judged = deliveries.of(process).size();
    checkSilent(process);
    Fault fault = difference(process);
    if (rule != null && (fault == null || fault.part().equals(Part.COMMITTED.toString()))) {
      try {
        rule.check(process, deliveries.of(process), judged);
      } catch (Fault inDelivery) {
        fault = inDelivery;
      }
    }
    if (fault != null) {
      throw fault.on(process);
    }
  }

  /** Requires that no node but this one, which may be 0, has delivered since the last check. */
  public void checkSilent(int called) {
    int uncalled = deliveries.collect(called);
    if (uncalled != 0 && rule != null) {
      throw Fault.diverged(
              "delivered" + UNCALLED,
              "it delivered a batch while it was not called; a call must return only once the node"
                  + " has settled")
          .on(uncalled);
    }
  }

  private @Nullable Fault difference(int process) {
    SpecView view = state.view(process);
    for (Part part : compared) {
      Object actual = player(process).show(part);
      if (!view.get(part).equals(actual)) {
        Names names = new Names(state.vertices());
        return new PartDifference(part, names).between(view.get(part), actual).on(process);
      }
    }
    return null;
  }

  /** Adds all that a node shows to the map, part by part, since any may throw or hang. */
  public void look(int process, Map<String, Value> view) {
    List<Vertex> made = network.departures();
    if (!made.isEmpty()) {
      view.put("made", JavaValues.toValue(made));
    }
    for (Part part : shown.stream().sorted(Comparator.reverseOrder()).toList()) {
      if (part == Part.DELIVERED) {
        deliveries.collect(process);
      }
      Object value = part == Part.DELIVERED ? deliveries.of(process) : player(process).show(part);
      if (sizeOf(value) <= Names.MOST_SHOWN) {
        view.put(
            part.toString(),
            part == Part.DELIVERED
                ? Batches.write(deliveries.of(process))
                : JavaValues.toValue(value));
      }
    }
  }

  private static int sizeOf(@Nullable Object value) {
    return value instanceof Map<?, ?> map
        ? map.size()
        : value instanceof Collection<?> all ? all.size() : 1;
  }

  public void stop(int process) {
    Player player = players[process];
    players[process] = null;
    deliveries.dismiss(process);
    if (player != null) {
      player.close();
    }
  }

  public void shed() {
    Arrays.fill(players, null);
  }

  public long delivered() {
    return deliveries.vertices();
  }

  private Player player(int process) {
    return Objects.requireNonNull(players[process]);
  }
}
