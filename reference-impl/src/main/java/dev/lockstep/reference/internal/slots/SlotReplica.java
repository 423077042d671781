package dev.lockstep.reference.internal.slots;

import dev.lockstep.reference.node.Ref;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** One process. It hands each commit on and keeps no list of them, so its memory stays flat. */
public final class SlotReplica {
  private final SlotProtocol protocol;
  private final Consumer<Commit> deliver;
  private final Window window;
  private final Deque<String> queue = new ArrayDeque<>();
  private final Map<Integer, Integer> linked = new HashMap<>();
  private Ref newest;

  public SlotReplica(SlotProtocol protocol, int self, Consumer<Commit> deliver) {
    this.protocol = protocol;
    this.deliver = deliver;
    this.window = new Window(protocol.committee());
    this.newest = new Ref(self, self, 0);
  }

  public void propose(String payload) {
    queue.add(payload);
  }

  /** Makes the next block, unless the clock is not past the last. */
  public Optional<Block> advance(int id, int time) {
    NextBlock rules = protocol.construction().proposer();
    int clock = rules.clock(window);
    if (clock <= round()) {
      return Optional.empty();
    }
    int round = rules.pace().round(round(), clock);
    List<Ref> parents = rules.parents(window, newest, linked, round);
    parents.forEach(parent -> linked.put(parent.creator(), parent.stamp()));
    newest = new Ref(id, newest.creator(), round);
    Block block = new Block(newest, queue.isEmpty() ? "" : queue.remove(), parents, time);
    offer(block);
    return Optional.of(block);
  }

  /** A block that is malformed, known or too late changes nothing. */
  public void receive(Block block) {
    Listed rules = protocol.construction();
    if (block.parents().stream().allMatch(it -> protocol.committee().contains(it.creator()))
        && rules.validity().accepts(block)
        && rules.kept().spares(block.round(), window.floor())
        && rules.isNew().test(window, block.ref())) {
      offer(block);
    }
  }

  public void restart() {
    protocol.restart(window);
  }

  public int round() {
    return newest.stamp();
  }

  public List<String> queue() {
    return List.copyOf(queue);
  }

  public Window window() {
    return window;
  }

  /**
   * Parents are in lower rounds, so one pass upward adds all that it can, until the floor moves.
   */
  private void offer(Block arrival) {
    window.buffer().put(arrival.ref(), arrival);
    if (!protocol.construction().hasParents(window, arrival)) {
      return;
    }
    int floor;
    do {
      floor = window.floor();
      for (Block block : List.copyOf(window.buffer().values())) {
        if (protocol.construction().hasParents(window, block)
            && window.buffer().remove(block.ref()) != null) {
          protocol.add(window, block).forEach(deliver);
        }
      }
    } while (window.floor() > floor);
  }
}
