package dev.lockstep.reference.internal.slots;

import dev.lockstep.reference.node.Committee;
import java.util.List;
import java.util.function.Consumer;

/**
 * A protocol with leader slots, as a tree of rule objects. It holds no state of any node.
 *
 * @param recovery marks again what was delivered, after a restart
 */
public record SlotProtocol(
    Committee committee,
    Listed construction,
    LeaderSlots ordering,
    Sequencer delivery,
    Consumer<Window> recovery) {

  /** Makes a commit of each verdict, and records it in the window. */
  @FunctionalInterface
  public interface Sequencer {
    List<Commit> deliver(Window window, List<Verdict> verdicts);
  }

  /** Adds a block whose parents above the floor are in the window, and delivers what follows. */
  public List<Commit> add(Window window, Block block) {
    window.add(block);
    return delivery.deliver(window, ordering.decide(window));
  }

  /** Drops what is volatile, and rebuilds it. */
  public void restart(Window window) {
    window.delivered().clear();
    recovery.accept(window);
  }
}
