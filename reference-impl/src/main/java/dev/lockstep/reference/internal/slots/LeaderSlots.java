package dev.lockstep.reference.internal.slots;

import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.node.Ref;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Ordering by leader slots. It keeps no state: the verdicts after the last commit are worked out
 * anew each time.
 *
 * @param leader the process that leads a slot, counted from 1
 * @param vote whether a block votes for a leader of the round before
 * @param blame whether a block blames the process that leads in the round before
 * @param anchorDistance the least number of rounds from a slot to its anchor
 * @param anchor finds the commit that decides a slot which the direct rule does not
 * @param evidence the blocks among which an anchor looks for a certificate
 * @param output picks the verdicts that are final
 */
public record LeaderSlots(
    int leadersPerRound,
    IntUnaryOperator leader,
    BiPredicate<Block, Ref> vote,
    BiPredicate<Block, Integer> blame,
    Threshold certify,
    Threshold commit,
    Threshold skip,
    int anchorDistance,
    Scan anchor,
    Evidence evidence,
    Scan output) {

  /** Picks commits from the verdicts, starting at a slot. An undecided slot has no verdict. */
  @FunctionalInterface
  public interface Scan {
    List<Verdict> commits(NavigableMap<Integer, Verdict> verdicts, int from);
  }

  /** The blocks of a round that speak for an anchor. */
  @FunctionalInterface
  public interface Evidence {
    Collection<Block> of(Window window, Block anchor, int round);
  }

  public static List<Verdict> untilUndecided(NavigableMap<Integer, Verdict> verdicts, int from) {
    return Stream.iterate(from, verdicts::containsKey, slot -> slot + 1)
        .map(verdicts::get)
        .filter(verdict -> verdict.leader() != null)
        .toList();
  }

  public static Collection<Block> history(Window window, Block anchor, int round) {
    Set<Ref> reached = new HashSet<>(anchor.parents());
    for (int r = anchor.round() - 1; r > round; r--) {
      for (Block block : window.round(r)) {
        if (reached.contains(block.ref())) {
          reached.addAll(block.parents());
        }
      }
    }
    return window.round(round).stream()
        .filter(block -> reached.contains(block.ref()) || block.equals(anchor))
        .toList();
  }

  /** The commits that follow the window's last, in order. */
  List<Verdict> decide(Window window) {
    int last = window.commits().isEmpty() ? 0 : window.commits().getLast().slot();
    NavigableMap<Integer, Verdict> verdicts = new TreeMap<>();
    for (int slot = (window.top() - 2) * leadersPerRound; slot > last; slot--) {
      Verdict verdict = direct(window, slot);
      verdict = verdict == null ? indirect(window, slot, verdicts) : verdict;
      if (verdict != null) {
        verdicts.put(slot, verdict);
      }
    }
    return output.commits(verdicts, last + 1);
  }

  private @Nullable Verdict direct(Window window, int slot) {
    int process = leader.applyAsInt(slot);
    if (skip.isMetBy(those(window.round(roundOf(slot) + 1), it -> blame.test(it, process)))) {
      return new Verdict(slot, null);
    }
    List<Block> deciders = window.round(roundOf(slot) + 2);
    for (Block candidate : candidates(window, slot)) {
      if (commit.isMetBy(those(deciders, it -> certifies(window, it, candidate)))) {
        return new Verdict(slot, candidate);
      }
    }
    return null;
  }

  private @Nullable Verdict indirect(
      Window window, int slot, NavigableMap<Integer, Verdict> later) {
    List<Verdict> anchors =
        anchor.commits(later, (roundOf(slot) + anchorDistance - 1) * leadersPerRound + 1);
    if (anchors.isEmpty()) {
      return null;
    }
    Block first = Objects.requireNonNull(anchors.get(0).leader());
    Collection<Block> seen = evidence.of(window, first, roundOf(slot) + 2);
    for (Block candidate : candidates(window, slot)) {
      if (seen.stream().anyMatch(it -> certifies(window, it, candidate))) {
        return new Verdict(slot, candidate);
      }
    }
    return new Verdict(slot, null);
  }

  private boolean certifies(Window window, Block block, Block candidate) {
    return certify.isMetBy(
        those(window.findAll(block.parents()), it -> vote.test(it, candidate.ref())));
  }

  private List<Block> candidates(Window window, int slot) {
    int process = leader.applyAsInt(slot);
    return window.round(roundOf(slot)).stream().filter(it -> it.creator() == process).toList();
  }

  private int roundOf(int slot) {
    return (slot - 1) / leadersPerRound + 1;
  }

  private static List<Ref> those(List<Block> blocks, Predicate<Block> test) {
    return blocks.stream().filter(test).map(Block::ref).toList();
  }
}
