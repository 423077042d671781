package dev.lockstep.conformance;

import dev.lockstep.conformance.internal.play.Adapter;
import dev.lockstep.conformance.internal.run.ChildHost;
import dev.lockstep.conformance.internal.run.Host;
import dev.lockstep.conformance.internal.run.HostedBench;
import dev.lockstep.conformance.internal.run.ProtocolRun;
import dev.lockstep.conformance.internal.run.RepeatCommand;
import dev.lockstep.conformance.internal.run.Replayed;
import dev.lockstep.conformance.internal.run.Run;
import dev.lockstep.conformance.internal.run.Searched;
import dev.lockstep.conformance.internal.run.SpecRun;
import dev.lockstep.conformance.internal.run.TimeLimit;
import dev.lockstep.conformance.internal.search.Prober;
import dev.lockstep.conformance.internal.search.Witness;
import dev.lockstep.conformance.internal.search.WitnessFile;
import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.node.NodeFactory;
import dev.lockstep.node.OrdererFactory;
import dev.lockstep.node.Protocol;
import dev.lockstep.replay.SpecAdapter;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Replays traces against one implementation. Several threads may replay at once, if the
 * implementation allows it. Close it to end its child processes.
 */
public final class Harness implements AutoCloseable {
  private static final Duration DEFAULT_STEP_TIMEOUT = Duration.ofSeconds(10);
  private static final Duration LONGEST_STEP_TIMEOUT = Duration.ofDays(365);

  /** What a harness shares with those made from it. The origin is a factory, or a command. */
  private record Subject(Host host, Object origin, ExecutorService threads) {}

  private final Subject subject;
  private final Level level;
  private final Duration stepTimeout;
  private final Set<Property> required;

  private Harness(Subject subject, Level level, Duration stepTimeout, Set<Property> required) {
    this.required = required;
    this.subject = subject;
    this.level = level;
    this.stepTimeout = stepTimeout;
  }

  public static Harness ofNodes(NodeFactory factory) {
    return of(Host.of(new Adapter.OfNodes(factory)), factory);
  }

  public static Harness ofOrderers(OrdererFactory factory) {
    return of(Host.of(new Adapter.OfOrderers(factory)), factory);
  }

  /** For any TLA+ spec. The supplier is asked for an adapter once for each trace. */
  public static Harness ofSpecAdapter(Supplier<? extends SpecAdapter> adapters) {
    return of(Host.of(new Adapter.OfSpec(adapters)), adapters);
  }

  /** For a child process that speaks the wire protocol. The system's shell runs the command. */
  public static Harness ofCommand(String command) {
    return of(new ChildHost(command), command);
  }

  private static Harness of(Host host, Object origin) {
    // Idle threads end by themselves, so a harness that is never closed leaks none.
    ExecutorService threads =
        new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, 2, TimeUnit.SECONDS, new SynchronousQueue<>(), Harness::daemon);
    return new Harness(
        new Subject(host, origin, threads), Level.EXACT, DEFAULT_STEP_TIMEOUT, Set.of());
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "lockstep-replay");
    thread.setDaemon(true);
    return thread;
  }

  /** The same implementation at another level. The default is {@link Level#EXACT}. */
  public Harness expecting(Level expected) {
    return new Harness(subject, expected, stepTimeout, required);
  }

  /** The same implementation with another time limit on each step. The default is 10 seconds. */
  public Harness withStepTimeout(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new InputException("the time limit on a step must be positive");
    }
    return new Harness(
        subject, level, Collections.min(List.of(limit, LONGEST_STEP_TIMEOUT)), required);
  }

  /**
   * The same implementation at {@link Level#SAFETY}, where it fails if one of these does not hold.
   */
  public Harness requiring(Property... properties) {
    return new Harness(subject, Level.SAFETY, stepTimeout, Set.copyOf(List.of(properties)));
  }

  public Level level() {
    return level;
  }

  /** Whether the implementation makes its own vertices, unlike an orderer. */
  public boolean hasWholeNodes() {
    return adapter() instanceof Adapter.OfNodes;
  }

  /** Those of {@link #protocolNames} that name a {@link Protocol}. */
  public Set<Protocol> protocols() {
    return protocolNames().stream()
        .flatMap(name -> Protocol.named(name).stream())
        .collect(Collectors.toUnmodifiableSet());
  }

  /** The protocols that the implementation follows; none for a spec adapter. */
  public Set<String> protocolNames() {
    return adapter().protocols();
  }

  private Adapter adapter() {
    Host.Lease lease = subject.host().lease(stepTimeout);
    lease.release().run();
    return lease.adapter();
  }

  /**
   * Replays one trace up to its first failure. At {@link Level#SAFETY} its DAG then goes to fresh
   * instances in other orders. Whatever the implementation does is in the result.
   *
   * @throws InputException if the trace is bad or does not suit the implementation, if nothing
   *     would be checked, or if a child process fails its handshake
   */
  public Result replay(TraceSource trace) {
    return Result.of(
        trace.name(), level, protocolNames().isEmpty() ? replaySpec(trace) : replayProtocol(trace));
  }

  private Replayed replaySpec(TraceSource trace) {
    if (level != Level.EXACT) {
      throw new InputException("a spec adapter is always held to the level exact, not " + level);
    }
    Host.Lease lease = subject.host().lease(stepTimeout);
    try {
      return supervise(
          new SpecRun(trace, ((Adapter.OfSpec) lease.adapter()).adapters(), lease.stderr()), lease);
    } finally {
      lease.release().run();
    }
  }

  private Replayed replayProtocol(TraceSource trace) {
    try (TraceReader reader = trace.open()) {
      if (WitnessFile.isOne(reader.header())) {
        return replayWitness(trace.name(), reader);
      }
      ProtocolRun run;
      Replayed replayed;
      Host.Lease lease = subject.host().lease(stepTimeout);
      try {
        run =
            new ProtocolRun(
                trace.name(),
                reader,
                (Adapter.OfProtocol) lease.adapter(),
                level.strictness(),
                lease.stderr());
        replayed = supervise(run, lease);
      } finally {
        lease.release().run();
      }
      return level == Level.SAFETY && replayed.fault().isEmpty()
          ? Searched.after(replayed, run.script(), prober())
          : replayed;
    }
  }

  private Replayed replayWitness(String name, TraceReader reader) {
    if (level != Level.SAFETY) {
      throw new InputException(
          SafeText.line(
              name + ": this is a DAG with no expected state, so it is only for the level safety"));
    }
    Prober prober = prober();
    Witness witness = WitnessFile.read(reader, prober.shape());
    Adapter.requireFollowed(name, witness.protocol(), protocolNames());
    return Searched.replay(witness, prober);
  }

  private Replayed supervise(Run<Replayed> run, Host.Lease lease) {
    return new TimeLimit<>(run, stepTimeout).supervise(subject.threads(), loader(), lease.abort());
  }

  /** A library that the adapter uses may look its own classes up through the thread's loader. */
  private ClassLoader loader() {
    return (subject.origin() instanceof String ? Harness.class : subject.origin().getClass())
        .getClassLoader();
  }

  Prober prober() {
    return new Prober(
        new HostedBench(subject.host(), subject.threads(), loader(), stepTimeout),
        Evidence.extras(required));
  }

  String repeatCommand(String trace) {
    return RepeatCommand.of(trace, subject.origin(), level.strictness())
        + (required.isEmpty()
            ? ""
            : required.stream()
                .sorted()
                .map(Property::toString)
                .collect(Collectors.joining(",", " --require ", "")));
  }

  @Override
  public void close() {
    subject.host().close();
  }
}
