package dev.lockstep.reference.internal.slots;

import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Ref;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * The rules by which a node makes a block.
 *
 * @param quorum moves the clock past a round
 * @param newer orders the blocks of one creator, of which the last is linked
 * @param fresh whether a block is worth a link, given the highest round linked of its creator
 */
public record NextBlock(
    Threshold quorum, Pace pace, Comparator<Ref> newer, BiPredicate<Ref, Integer> fresh) {
  /** The round of the next block, when the clock is past the node's last. */
  @FunctionalInterface
  public interface Pace {
    int round(int last, int clock);
  }

  public static NextBlock of(Committee committee) {
    return new NextBlock(
        Threshold.quorum(committee),
        (last, clock) -> clock,
        Comparator.comparingInt(Ref::stamp).thenComparingInt(Ref::id),
        (parent, linked) -> parent.stamp() > linked);
  }

  /** A block in the top round shows that the round before it has a quorum. */
  int clock(Window window) {
    int top = window.top();
    return quorum.isMetBy(window.round(top).stream().map(Block::ref).toList()) ? top + 1 : top;
  }

  List<Ref> parents(Window window, Ref own, Map<Integer, Integer> linked, int round) {
    Map<Integer, Ref> newest = new TreeMap<>();
    for (Block block : window.below(round)) {
      if (block.creator() != own.creator()
          && fresh.test(block.ref(), linked.getOrDefault(block.creator(), -1))) {
        newest.merge(block.creator(), block.ref(), (a, b) -> newer.compare(a, b) < 0 ? b : a);
      }
    }
    return Stream.concat(Stream.of(own), newest.values().stream()).toList();
  }
}
