package dev.lockstep.reference.internal.slots;

import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Ref;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** The rules that a block must keep. All can be judged before its parents come. */
public record WellFormedList(
    Predicate<Block> ownFirst,
    Predicate<Block> onePerCreator,
    Predicate<Block> older,
    Function<Block, List<Ref>> counted,
    Threshold quorum) {

  public static WellFormedList of(Committee committee) {
    return new WellFormedList(
        block -> !block.parents().isEmpty() && block.parents().get(0).creator() == block.creator(),
        block ->
            block.parents().stream().map(Ref::creator).distinct().count() == block.parents().size(),
        block -> block.parents().stream().allMatch(parent -> parent.stamp() < block.round()),
        Block::recentParents,
        Threshold.quorum(committee));
  }

  boolean accepts(Block block) {
    return ownFirst.test(block)
        && onePerCreator.test(block)
        && older.test(block)
        && quorum.isMetBy(counted.apply(block));
  }
}
