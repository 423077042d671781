package dev.lockstep.conformance;

import dev.lockstep.conformance.internal.play.Adapter;
import dev.lockstep.conformance.internal.run.ChildHost;
import dev.lockstep.conformance.internal.run.Host;
import dev.lockstep.conformance.internal.run.ProtocolRun;
import dev.lockstep.conformance.internal.run.RepeatCommand;
import dev.lockstep.conformance.internal.run.Replayed;
import dev.lockstep.conformance.internal.run.Run;
import dev.lockstep.conformance.internal.run.SpecRun;
import dev.lockstep.conformance.internal.run.TimeLimit;
import dev.lockstep.io.InputException;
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

  private Harness(Subject subject, Level level, Duration stepTimeout) {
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
    return new Harness(new Subject(host, origin, threads), Level.EXACT, DEFAULT_STEP_TIMEOUT);
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "lockstep-replay");
    thread.setDaemon(true);
    return thread;
  }

  /** The same implementation at another level. The default is {@link Level#EXACT}. */
  public Harness expecting(Level expected) {
    return new Harness(subject, expected, stepTimeout);
  }

  /** The same implementation with another time limit on each step. The default is 10 seconds. */
  public Harness withStepTimeout(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new InputException("the time limit on a step must be positive");
    }
    return new Harness(subject, level, Collections.min(List.of(limit, LONGEST_STEP_TIMEOUT)));
  }

  public Level level() {
    return level;
  }

  /** Those of {@link #protocolNames} that name a {@link Protocol}. */
  public Set<Protocol> protocols() {
    return protocolNames().stream()
        .flatMap(name -> Protocol.named(name).stream())
        .collect(Collectors.toUnmodifiableSet());
  }

  /** The protocols that the implementation follows; none for a spec adapter. */
  public Set<String> protocolNames() {
    Host.Lease lease = subject.host().lease(stepTimeout);
    lease.release().run();
    return lease.adapter().protocols();
  }

  /**
   * Replays one trace up to its first failure. Whatever the implementation does is in the result.
   *
   * @throws InputException if the trace is bad or does not suit the implementation, if nothing
   *     would be checked, or if a child process fails its handshake
   */
  public Result replay(TraceSource trace) {
    Host.Lease lease = subject.host().lease(stepTimeout);
    try {
      return Result.of(trace.name(), level, replay(trace, lease));
    } finally {
      lease.release().run();
    }
  }

  private Replayed replay(TraceSource trace, Host.Lease lease) {
    if (lease.adapter() instanceof Adapter.OfProtocol adapter) {
      try (TraceReader reader = trace.open()) {
        return supervise(
            new ProtocolRun(trace.name(), reader, adapter, level.strictness(), lease.stderr()),
            lease);
      }
    } else if (level != Level.EXACT) {
      throw new InputException("a spec adapter is always held to the level exact, not " + level);
    }
    return supervise(
        new SpecRun(trace, ((Adapter.OfSpec) lease.adapter()).adapters(), lease.stderr()), lease);
  }

  private Replayed supervise(Run run, Host.Lease lease) {
    // A library that the adapter uses may look its own classes up through the thread's loader.
    Class<?> anchor =
        subject.origin() instanceof String ? Harness.class : subject.origin().getClass();
    ClassLoader loader = anchor.getClassLoader();
    return new TimeLimit(run, stepTimeout).supervise(subject.threads(), loader, lease.abort());
  }

  String repeatCommand(String trace) {
    return RepeatCommand.of(trace, subject.origin(), level.strictness());
  }

  @Override
  public void close() {
    subject.host().close();
  }
}
