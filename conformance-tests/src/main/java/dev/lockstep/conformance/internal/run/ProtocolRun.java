package dev.lockstep.conformance.internal.run;

import dev.lockstep.conformance.internal.judge.Fault;
import dev.lockstep.conformance.internal.judge.Strictness;
import dev.lockstep.conformance.internal.play.Adapter;
import dev.lockstep.conformance.internal.play.Cluster;
import dev.lockstep.conformance.internal.play.Network;
import dev.lockstep.conformance.internal.script.Action;
import dev.lockstep.conformance.internal.script.Move;
import dev.lockstep.conformance.internal.script.Names;
import dev.lockstep.conformance.internal.script.Script;
import dev.lockstep.conformance.internal.search.Tally;
import dev.lockstep.node.Setup;
import dev.lockstep.trace.State;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaInt;
import dev.lockstep.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A protocol's trace against nodes or orderers. */
public final class ProtocolRun implements Run<Replayed> {
  private static final int CALLS_SHOWN = 3;
  private static final int REASONS_SHOWN = 4;
  private static final Set<String> CONSTRUCTION =
      Set.of(Network.MADE, "queue", "round", "dag", "buffer", "witnesses");

  private final Script script;

  private final Strictness level;
  private final Supplier<String> stderr;
  private final Cluster cluster;

  private final Set<String> situations = new TreeSet<>();
  private final List<Deque<Move>> calls = new ArrayList<>();
  private final Map<String, Value> view = new TreeMap<>();
  private @Nullable Fault fault;

  /** The node that the harness is dealing with. */
  private int process;

  public ProtocolRun(
      String name,
      TraceReader reader,
      Adapter.OfProtocol adapter,
      Strictness level,
      Supplier<String> stderr) {

    this.script = new Script(reader);

    this.level = level;
    this.stderr = stderr;
    cluster = new Cluster(name, script, adapter, level);
    for (int p = 0; p <= script.setups().size(); p++) {
      calls.add(new ArrayDeque<>());
    }
  }

  @Override
  public Replayed play(TimeLimit<?> limit) {
    try {
      playSteps(limit);
    } catch (Fault found) {
      blame(found);
      // The trace has failed already, so whatever goes wrong here adds nothing.
      limit.attempt(() -> cluster.look(found.process(), view));
    } finally {
      for (int p = 1; p <= script.setups().size() && !limit.isAbandoned(); p++) {
        int closing = p;
        process = p;
        limit
            .attempt(() -> cluster.stop(closing))
            .ifPresent(f -> blame(f.qualified(" on close", "when it was closed")));
      }
    }
    return result();
  }

  public Script script() {
    return script;
  }

  private void playSteps(TimeLimit<?> limit) {
    for (Setup setup : script.setups()) {
      process = setup.process();
      limit.guard(() -> cluster.start(setup));
    }
    Runnable checkUntouched = () -> cluster.checkUntouched(process);
    Runnable perform = () -> cluster.perform(script.lines());
    for (Move move = script.upcoming(); move != null; move = script.upcoming()) {
      process = move.process();
      limit.guard(checkUntouched);
      script.take();
      remember(move);
      limit.guard(perform);
    }
    for (process = 1; process <= script.setups().size(); process++) {
      limit.guard(checkUntouched);
    }
    cluster.checkSilent(0);
  }

  private void remember(Move move) {
    Deque<Move> recent = calls.get(move.process());
    recent.addLast(move);
    if (recent.size() > CALLS_SHOWN + 1) {
      recent.removeFirst();
    }
    for (Move line : script.lines()) {
      if (!line.step().situations().isEmpty()) {
        situations.addAll(line.step().situations());
      }
    }
  }

  private void blame(Fault found) {
    if (fault == null) {
      fault = found.process() == 0 ? found.on(process) : found;
    }
  }

  @Override
  public Replayed cutShort(Fault stuck) {
    blame(stuck);
    return result();
  }

  @Override
  public void shed() {
    cluster.shed();
  }

  private Replayed result() {
    long steps = script.number();
    Optional<Replayed.Placed> failure = Optional.ofNullable(fault).map(this::failure);
    // A damaged trace must not be taken for a bug in the node, so it is read to its end.
    long length = script.finish();
    return new Replayed(
        script.blocks().protocol(),
        steps,
        length,
        cluster.delivered(),
        cluster.unobserved(),
        List.copyOf(situations),
        false,
        failure,
        Tally.NONE);
  }

  private Replayed.Placed failure(Fault found) {
    Names names = new Names(script.state().vertices());
    List<Move> lines = script.lines();
    List<Move> before = new ArrayList<>(calls.get(found.process()));
    boolean called = !lines.isEmpty() && lines.get(0).process() == found.process();
    int end = called ? before.size() - 1 : before.size();
    return new Replayed.Placed(
        found,
        script.number(),
        lines.isEmpty() ? "" : lines.get(0).describe(names, true),
        called && level != Strictness.SAFETY ? reasons(lines, names, found) : List.of(),
        before.subList(Math.max(0, end - CALLS_SHOWN), end).stream()
            .map(m -> m.describe(names, false))
            .toList(),
        new State(view),
        stderr.get());
  }

  /** The spec's reasons are about ordering. Of a cascade's many, those about a vertex at issue. */
  private static List<String> reasons(List<Move> lines, Names names, Fault found) {
    if (CONSTRUCTION.contains(found.part())) {
      return List.of();
    }
    List<Move> noted =
        lines.stream().filter(line -> line.step().notes().containsKey("reason")).toList();
    List<Move> atIssue =
        noted.stream()
            .filter(
                line ->
                    line.action().isInternal()
                        && subjects(line)
                            .anyMatch(id -> found.problem().contains("(id " + id + ")")))
            .toList();
    return (atIssue.isEmpty() ? noted : atIssue)
        .stream()
            .limit(REASONS_SHOWN)
            .map(line -> names.sentence(Objects.requireNonNull(line.step().notes().get("reason"))))
            .toList();
  }

  /**
   * The vertex that a line is about. A step of a protocol's own is about those its reason names.
   */
  private static Stream<Integer> subjects(Move line) {
    if (line.action() != Action.SETTLE
        || !(line.step().notes().get("reason") instanceof TlaFunction reason)) {
      return Stream.of(line.id());
    }
    return reason.values().stream()
        .map(part -> part instanceof TlaFunction record ? record.get(Value.of("id")) : null)
        .filter(TlaInt.class::isInstance)
        .map(id -> Objects.requireNonNull(id).asInt());
  }
}
