package dev.lockstep.reference.internal.slots;

import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Ref;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * Turns committed leaders into commits, and raises the floor behind them.
 *
 * @param depth the rounds that are kept up to the last committed leader's
 * @param reach whether a leader may bring a block of this round
 * @param follows the parents that the traversal pushes, in that order
 * @param order applied by a stable sort to the order of the traversal
 * @param timed the parents of a leader whose times count
 * @param time of a commit, from the previous commit's and the median
 */
public record SubDags(
    int depth,
    Floor reach,
    Function<Block, List<Ref>> follows,
    Comparator<Block> order,
    Function<Block, List<Ref>> timed,
    ToIntFunction<List<Block>> median,
    Time time)
    implements SlotProtocol.Sequencer {

  /** The time of a commit. */
  @FunctionalInterface
  public interface Time {
    int of(int previous, int median);
  }

  public static final Comparator<Block> BY_POSITION =
      Comparator.comparingInt(Block::round).thenComparingInt(Block::creator);

  /** The first time at which the stake, added up from the earliest, exceeds half of the blocks'. */
  public static int medianByStake(Committee committee, List<Block> blocks) {
    int left = Threshold.stakeOf(committee, blocks.stream().map(Block::ref).toList()) / 2;
    for (Block block : blocks.stream().sorted(Comparator.comparingInt(Block::time)).toList()) {
      left -= committee.stake(block.creator());
      if (left < 0) {
        return block.time();
      }
    }
    return 0;
  }

  @Override
  public List<Commit> deliver(Window window, List<Verdict> verdicts) {
    List<Commit> commits = new ArrayList<>();
    for (Verdict verdict : verdicts) {
      Commit commit = commit(window, verdict);
      window.raiseFloor(commit.leader().stamp() - depth);
      commits.add(commit);
    }
    return commits;
  }

  /** Records one commit, which is cut at the floor as it stands. */
  public Commit commit(Window window, Verdict verdict) {
    Block leader = Objects.requireNonNull(verdict.leader());
    List<Block> blocks = new ArrayList<>();
    Deque<Block> stack = new ArrayDeque<>(List.of(leader));
    window.delivered().add(leader.ref());
    while (!stack.isEmpty()) {
      Block block = stack.pop();
      blocks.add(block);
      for (Block parent : window.findAll(follows.apply(block))) {
        if (reach.spares(parent.round(), window.floor()) && window.delivered().add(parent.ref())) {
          stack.push(parent);
        }
      }
    }
    blocks.sort(order);
    int previous = window.commits().isEmpty() ? 0 : window.commits().getLast().time();
    int middle = median.applyAsInt(window.findAll(timed.apply(leader)));
    Commit commit = new Commit(verdict.slot(), leader.ref(), blocks, time.of(previous, middle));
    window.commits().add(commit);
    return commit;
  }
}
