package dev.lockstep.reference.internal.protocol;

import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.internal.slots.Block;
import dev.lockstep.reference.internal.slots.Floor;
import dev.lockstep.reference.internal.slots.LeaderSlots;
import dev.lockstep.reference.internal.slots.Listed;
import dev.lockstep.reference.internal.slots.SlotProtocol;
import dev.lockstep.reference.internal.slots.SubDags;
import dev.lockstep.reference.node.Committee;
import java.util.function.IntUnaryOperator;

/** Mysticeti-C as Sui runs it. */
public final class Mysticeti {
  private Mysticeti() {}

  /** {@code leader} names the process that leads each slot, counted from 1. */
  public static SlotProtocol of(
      Committee committee, int leadersPerRound, int gcDepth, IntUnaryOperator leader) {
    Threshold quorum = Threshold.quorum(committee);
    return new SlotProtocol(
        committee,
        Listed.of(committee),
        new LeaderSlots(
            leadersPerRound,
            leader,
            (block, candidate) -> block.parents().contains(candidate),
            (block, process) -> block.parents().stream().noneMatch(it -> it.creator() == process),
            /* certify= */ quorum,
            /* commit= */ quorum,
            /* skip= */ quorum,
            /* anchorDistance= */ 3,
            LeaderSlots::untilUndecided,
            LeaderSlots::history,
            LeaderSlots::untilUndecided),
        new SubDags(
            gcDepth,
            Floor.ABOVE,
            Block::parents,
            SubDags.BY_POSITION,
            Block::recentParents,
            blocks -> SubDags.medianByStake(committee, blocks),
            Math::max),
        window -> window.commits().forEach(window::markDelivered));
  }
}
