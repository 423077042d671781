package dev.lockstep.conformance.internal.judge;

import dev.lockstep.node.Batch;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Collects the batches that nodes report, from any thread. */
public final class Deliveries {
  /** No step of any trace comes near it, so more is a node in a loop. */
  private static final int MOST_PER_STEP = 10_000;

  private record Report(int process, Batch batch) {}

  private final List<List<Batch>> batches = new ArrayList<>();
  private final List<Report> pending = new ArrayList<>();
  private final boolean[] gone;
  private volatile boolean anyPending;
  private long vertices;
  private boolean someLackFields;

  public Deliveries(int processes) {
    gone = new boolean[processes + 1];
    for (int p = 0; p <= processes; p++) {
      batches.add(new ArrayList<>());
    }
  }

  public synchronized void report(int process, Batch batch) {
    if (pending.size() > MOST_PER_STEP) {
      throw flood();
    } else if (!gone[process]) {
      pending.add(new Report(process, Objects.requireNonNull(batch, "it delivered null")));
      anyPending = true;
    }
  }

  /** Whatever this process reports from now on is dropped. */
  public synchronized void dismiss(int process) {
    gone[process] = true;
  }

  /**
   * Files the batches reported since the last call.
   *
   * @return a process other than the called one that has reported some, or 0
   */
  public int collect(int called) {
    return anyPending ? file(called) : 0;
  }

  private synchronized int file(int called) {
    if (pending.size() > MOST_PER_STEP) {
      throw flood();
    }
    int uncalled = 0;
    for (Report report : pending) {
      batches.get(report.process()).add(report.batch());
      someLackFields |= report.batch().fields().isEmpty();
      vertices += report.batch().vertices().size();
      uncalled = report.process() == called ? uncalled : report.process();
    }
    pending.clear();
    anyPending = false;
    return uncalled;
  }

  private static Fault flood() {
    String problem = "it delivered more than " + MOST_PER_STEP + " batches in one step";
    return new Fault(Fault.Kind.CRASHED, "flooded", problem, null);
  }

  public List<Batch> of(int process) {
    return batches.get(process);
  }

  public boolean someLackFields() {
    return someLackFields;
  }

  public long vertices() {
    return vertices;
  }
}
