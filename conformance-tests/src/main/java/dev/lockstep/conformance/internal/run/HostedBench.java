package dev.lockstep.conformance.internal.run;

import dev.lockstep.conformance.internal.judge.Fault;
import dev.lockstep.conformance.internal.judge.Strictness;
import dev.lockstep.conformance.internal.play.Adapter;
import dev.lockstep.conformance.internal.search.Bench;
import dev.lockstep.conformance.internal.search.Stage;
import dev.lockstep.conformance.internal.search.Trial;
import dev.lockstep.io.InputException;
import dev.lockstep.node.Shape;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;

/** Plays each trial of a search as a trace is played: on a lease, and within the time limit. */
public final class HostedBench implements Bench {
  private final Host host;
  private final ExecutorService threads;
  private final ClassLoader loader;
  private final Duration stepTimeout;
  private final Adapter.OfProtocol adapter;

  public HostedBench(Host host, ExecutorService threads, ClassLoader loader, Duration stepTimeout) {
    this.host = host;
    this.threads = threads;
    this.loader = loader;
    this.stepTimeout = stepTimeout;
    Host.Lease lease = host.lease(stepTimeout);
    lease.release().run();
    if (!(lease.adapter() instanceof Adapter.OfProtocol ofProtocol)) {
      throw new InputException("a spec adapter is always held to the level exact, not safety");
    }
    ofProtocol.requireDeliveries(Strictness.SAFETY);
    adapter = ofProtocol;
  }

  @Override
  public boolean hasWholeNodes() {
    return adapter instanceof Adapter.OfNodes;
  }

  @Override
  public Shape shape() {
    return adapter.shape();
  }

  @Override
  public void play(Trial trial) {
    List<Host.Lease> leases = new CopyOnWriteArrayList<>(List.of(host.lease(stepTimeout)));
    try {
      new TimeLimit<>(new TrialRun(trial, leases), stepTimeout)
          .supervise(threads, loader, () -> leases.forEach(lease -> lease.abort().run()));
    } finally {
      for (int i = leases.size() - 1; i >= 0; i--) {
        leases.get(i).release().run();
      }
    }
  }

  private final class TrialRun implements Run<Trial> {
    private final Trial trial;
    private final List<Host.Lease> leases;

    TrialRun(Trial trial, List<Host.Lease> leases) {
      this.trial = trial;
      this.leases = leases;
    }

    @Override
    public Trial play(TimeLimit<?> limit) {
      try {
        trial.play(stage(limit));
      } catch (Fault fault) {
        cutShort(fault);
        try {
          trial.closeAll();
        } catch (Fault later) {
          // The trial has failed already, so this adds nothing.
        }
      }
      return trial;
    }

    private Stage stage(TimeLimit<?> limit) {
      return new Stage() {
        @Override
        public Adapter.OfProtocol adapter(int copy) {
          while (leases.size() <= copy) {
            leases.add(host.lease(stepTimeout));
          }
          return (Adapter.OfProtocol) leases.get(copy).adapter();
        }

        @Override
        public void guard(Runnable call) {
          limit.guard(call);
        }
      };
    }

    @Override
    public Trial cutShort(Fault fault) {
      trial.fail(fault, leases.get(0).stderr().get());
      return trial;
    }

    @Override
    public void shed() {
      trial.shed();
    }
  }
}
