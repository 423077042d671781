package dev.lockstep.reference.internal.replica;

import dev.lockstep.reference.internal.construction.Intake;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.store.Store;
import dev.lockstep.reference.node.Message;
import dev.lockstep.reference.node.Ref;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The volatile index over the buffer. A message is filed under one parent that it lacks, so an
 * arrival wakes only what waits for it, and no parent is looked up again once it is found.
 */
final class Inbox {
  private static final Comparator<Waiting> LOWEST_FIRST =
      Comparator.comparing(
          waiting -> waiting.message().ref(),
          Comparator.comparingInt(Ref::stamp).thenComparingInt(Ref::id));

  private final Intake intake;
  private final Store store;
  private final int self;
  private final Committer committer;
  private final Map<Integer, List<Waiting>> byMissingParent = new HashMap<>();
  private final List<Waiting> notDue = new ArrayList<>();
  private final Queue<Waiting> woken;

  Inbox(Intake intake, Store store, int self, Committer committer) {
    this.intake = intake;
    this.store = store;
    this.self = self;
    this.committer = committer;
    this.woken = intake.sortsReleased() ? new PriorityQueue<>(LOWEST_FIRST) : new ArrayDeque<>();
  }

  /** Buffers a message, and adds to the DAG all that can now enter it. */
  void offer(Message message) {
    store.buffer().put(message.ref().id(), message);
    woken.add(new Waiting(message, intake.awaited(message), new ArrayList<>()));
    drain();
  }

  /** Tries again the messages that had their parents but were ahead of this node. */
  void retry() {
    woken.addAll(notDue);
    notDue.clear();
    drain();
  }

  private void drain() {
    while (!woken.isEmpty()) {
      Waiting waiting = woken.remove();
      Ref missing = findParents(waiting);
      if (missing != null) {
        byMissingParent.computeIfAbsent(missing.id(), key -> new ArrayList<>()).add(waiting);
      } else if (intake.isDue(store.dag(), self, waiting.message())) {
        admit(waiting);
      } else {
        notDue.add(waiting);
      }
    }
  }

  /** Goes on finding parents, and returns the first that is missing. */
  private @Nullable Ref findParents(Waiting waiting) {
    for (int i = waiting.found().size(); i < waiting.awaited().size(); i++) {
      Entry parent = intake.resolve(store.dag(), waiting.awaited().get(i));
      if (parent == null) {
        return waiting.awaited().get(i);
      }
      waiting.found().add(parent);
    }
    return null;
  }

  private void admit(Waiting waiting) {
    int id = waiting.message().ref().id();
    store.buffer().remove(id);
    committer.add(waiting.message(), waiting.found());
    List<Waiting> children = byMissingParent.remove(id);
    if (children != null) {
      woken.addAll(children);
    }
  }

  private record Waiting(Message message, List<Ref> awaited, List<Entry> found) {}
}
