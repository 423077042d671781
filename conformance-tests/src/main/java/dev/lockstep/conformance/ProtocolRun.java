package dev.lockstep.conformance;

import dev.lockstep.node.Part;
import dev.lockstep.node.Protocol;
import dev.lockstep.node.Setup;
import dev.lockstep.trace.State;
import dev.lockstep.trace.TraceReader;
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
import org.jspecify.annotations.Nullable;

/** A protocol's trace against nodes or orderers. */
final class ProtocolRun implements Run {
  private static final int CALLS_SHOWN = 3;
  private static final int REASONS_SHOWN = 4;
  private static final Set<String> CONSTRUCTION =
      Set.of(Network.MADE, "queue", "round", "dag", "buffer", "witnesses");

  private final String name;
  private final Script script;
  private final Adapter.OfProtocol adapter;
  private final Level level;
  private final Supplier<String> stderr;
  private final Cluster cluster;
  private final Set<Part> unobserved;
  private final Set<String> situations = new TreeSet<>();
  private final List<Deque<Move>> calls = new ArrayList<>();
  private final Map<String, Value> view = new TreeMap<>();
  private @Nullable Fault fault;

  /** The node that the harness is dealing with. */
  private int process;

  ProtocolRun(
      String name,
      TraceReader reader,
      Adapter.OfProtocol adapter,
      Level level,
      Supplier<String> stderr) {
    this.name = name;
    this.script = new Script(reader);
    this.adapter = adapter;
    this.level = level;
    this.stderr = stderr;
    Protocol protocol = script.protocol();
    Set<Part> shown = adapter.observable(name, protocol, level);
    cluster =
        new Cluster(
            script, adapter.network(script.state().vertices(), protocol, level), level, shown);
    unobserved = protocol.parts();
    unobserved.removeAll(level == Level.EXACT ? shown : Set.of(Part.DELIVERED));
    for (int p = 0; p <= script.setups().size(); p++) {
      calls.add(new ArrayDeque<>());
    }
  }

  @Override
  public Result play(Watch watch) {
    try {
      playSteps(watch);
    } catch (Fault found) {
      blame(found);
      // The trace has failed already, so whatever goes wrong here adds nothing.
      watch.attempt(() -> cluster.look(found.process(), view));
    } finally {
      for (int p = 1; p <= script.setups().size() && !watch.isAbandoned(); p++) {
        int closing = p;
        process = p;
        watch
            .attempt(() -> cluster.stop(closing))
            .ifPresent(f -> blame(f.qualified(" on close", "when it was closed")));
      }
    }
    return result();
  }

  private void playSteps(Watch watch) {
    for (Setup setup : script.setups()) {
      process = setup.process();
      watch.guard(() -> cluster.start(setup, adapter));
    }
    Runnable checkUntouched = () -> cluster.checkUntouched(process);
    Runnable perform = () -> cluster.perform(script.lines());
    for (Move move = script.upcoming(); move != null; move = script.upcoming()) {
      process = move.process();
      watch.guard(checkUntouched);
      script.take();
      remember(move);
      watch.guard(perform);
    }
    for (process = 1; process <= script.setups().size(); process++) {
      watch.guard(checkUntouched);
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
  public Result cutShort(Fault stuck) {
    blame(stuck);
    return result();
  }

  @Override
  public void shed() {
    cluster.shed();
  }

  private Result result() {
    long steps = script.number();
    Optional<Failure> failure = Optional.ofNullable(fault).map(this::failure);
    // A damaged trace must not be taken for a bug in the node, so it is read to its end.
    long length = script.finish();
    return new Result(
        name,
        script.protocol(),
        level,
        steps,
        length,
        cluster.delivered(),
        unobserved.stream().map(Part::toString).toList(),
        List.copyOf(situations),
        false,
        failure);
  }

  private Failure failure(Fault found) {
    Names names = new Names(script.state().vertices());
    List<Move> lines = script.lines();
    List<Move> before = new ArrayList<>(calls.get(found.process()));
    boolean called = !lines.isEmpty() && lines.get(0).process() == found.process();
    int end = called ? before.size() - 1 : before.size();
    return found.at(
        script.number(),
        lines.isEmpty() ? "" : lines.get(0).describe(names, true),
        called && level != Level.SAFETY ? reasons(lines, names, found) : List.of(),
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
                        && found.problem().contains("(id " + line.id() + ")"))
            .toList();
    return (atIssue.isEmpty() ? noted : atIssue)
        .stream()
            .limit(REASONS_SHOWN)
            .map(line -> names.sentence(Objects.requireNonNull(line.step().notes().get("reason"))))
            .toList();
  }
}
