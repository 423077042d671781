import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The system under test. It knows nothing of TLA+ or Lockstep. */
final class JobQueue<J> {
  private final int capacity;
  private final Deque<J> waiting = new ArrayDeque<>();
  private final Deque<Integer> idle = new ArrayDeque<>();
  private final Map<Integer, J> running = new HashMap<>();
  private final Set<J> done = new HashSet<>();
  private final Set<J> known = new HashSet<>();

  JobQueue(int workers, int capacity) {
    this.capacity = capacity;
    for (int worker = 1; worker <= workers; worker++) {
      idle.add(worker);
    }
  }

  boolean submit(J job) {
    if (waiting.size() >= capacity || !known.add(job)) {
      return false;
    }
    waiting.addLast(job);
    dispatch();
    return true;
  }

  boolean report(int worker, boolean succeeded) {
    J job = running.remove(worker);
    if (job == null) {
      return false;
    }
    if (succeeded) {
      done.add(job);
    } else {
      waiting.addFirst(job);
    }
    idle.addLast(worker);
    dispatch();
    return true;
  }

  private void dispatch() {
    while (!waiting.isEmpty() && !idle.isEmpty()) {
      running.put(idle.removeFirst(), waiting.removeFirst());
    }
  }

  Collection<J> waiting() {
    return waiting;
  }

  Map<Integer, J> running() {
    return running;
  }

  Set<J> done() {
    return done;
  }
}
