package dev.lockstep.reference.internal.judging;

import dev.lockstep.reference.node.Event;
import dev.lockstep.reference.node.Ref;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One process: a durable queue and buffer in front of a {@link JudgingCommitter}. */
public final class JudgingReplica {
  private final Judging rules;
  private final int self;
  private final JudgingCommitter committer;
  private final Deque<String> queue = new ArrayDeque<>();
  private final Map<Integer, BornEvent> buffer = new LinkedHashMap<>();
  private @Nullable BornEvent latest;

  public JudgingReplica(Judging rules, int self) {
    this.rules = rules;
    this.self = self;
    this.committer = new JudgingCommitter(rules);
  }

  /** Queues a block for a later event. */
  public void propose(String block) {
    queue.add(block);
  }

  /** Makes the next event, unless {@code other} is not in the DAG or the event is malformed. */
  public Optional<BornEvent> create(int id, int other, int time) {
    BornEvent otherParent = committer.dag().get(other);
    BornEvent event =
        new BornEvent(
            new Event(
                new Ref(id, self, time),
                Objects.requireNonNullElse(queue.peek(), ""),
                latest == null ? null : latest.ref(),
                otherParent == null ? null : otherParent.ref()),
            committer.pending(),
            latest == null ? 0 : latest.birthRound(),
            otherParent == null ? 0 : otherParent.birthRound());
    if ((otherParent == null && other != 0) || !rules.ageing().validity().test(event)) {
      return Optional.empty();
    }
    queue.poll();
    latest = event;
    receive(event);
    return Optional.of(event);
  }

  /** Takes an event from the network, in any order and any number of times. */
  public void receive(BornEvent event) {
    if (rules.committee().contains(event.creator())
        && rules.ageing().validity().test(event)
        && !committer.dag().containsKey(event.id())) {
      buffer.put(event.id(), event);
      settle();
    }
  }

  /** Crashes and recovers. */
  public void restart() {
    committer.restart();
    settle();
  }

  public List<String> queue() {
    return List.copyOf(queue);
  }

  public Set<Integer> buffer() {
    return Collections.unmodifiableSet(buffer.keySet());
  }

  public Set<Integer> dag() {
    return Collections.unmodifiableSet(committer.dag().keySet());
  }

  public List<DecidedRound> decided() {
    return committer.decided();
  }

  /** Each addition may decide a round, and so free events that no parent's arrival would wake. */
  private void settle() {
    int before;
    do {
      before = buffer.size();
      for (BornEvent event : List.copyOf(buffer.values())) {
        if (committer.isAncient(event) || mayEnter(event)) {
          buffer.remove(event.id());
          committer.add(event);
        }
      }
    } while (buffer.size() < before);
  }

  private boolean mayEnter(BornEvent event) {
    return rules.ageing().due().holds(event.birthRound(), committer.pending())
        && !isMissing(event.self(), event.selfBirthRound())
        && !isMissing(event.other(), event.otherBirthRound());
  }

  private boolean isMissing(int parent, int birthRound) {
    return parent != 0
        && !committer.dag().containsKey(parent)
        && rules.ageing().awaits().holds(birthRound, committer.floor());
  }
}
