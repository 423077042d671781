package dev.lockstep.conformance.internal.run;

import dev.lockstep.conformance.internal.child.Child;
import dev.lockstep.conformance.internal.child.ChildNodes;
import dev.lockstep.conformance.internal.child.ChildOrderers;
import dev.lockstep.conformance.internal.child.ChildSpecAdapter;
import dev.lockstep.conformance.internal.play.Adapter;
import java.time.Duration;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;

/** Keeps one child process for each trace in flight, and starts another only when one has died. */
public final class ChildHost implements Host {
  /** A short limit on steps should not rule out a runtime that is slow to start. */
  private static final Duration LEAST_FOR_HANDSHAKE = Duration.ofSeconds(10);

  private final String command;
  private final Deque<Child> idle = new ConcurrentLinkedDeque<>();
  private volatile boolean closed;

  public ChildHost(String command) {
    this.command = command;
  }

  @Override
  public Lease lease(Duration stepTimeout) {
    Child waiting = idle.pollFirst();
    Child child =
        waiting != null
            ? waiting
            : Child.start(command, Collections.max(List.of(stepTimeout, LEAST_FOR_HANDSHAKE)));
    child.forgetStderr();
    Adapter adapter =
        switch (child.hello().kind()) {
          case NODE -> new Adapter.OfNodes(new ChildNodes(child));
          case ORDERER -> new Adapter.OfOrderers(new ChildOrderers(child));
          case SPEC -> new Adapter.OfSpec(() -> new ChildSpecAdapter(child));
        };
    return new Lease(adapter, child::stderr, child::kill, () -> release(child));
  }

  private void release(Child child) {
    if (child.isUsable()) {
      idle.addFirst(child);
    }
    if (closed) {
      close();
    }
  }

  @Override
  public void close() {
    closed = true;
    for (Child child = idle.pollFirst(); child != null; child = idle.pollFirst()) {
      child.close();
    }
  }
}
