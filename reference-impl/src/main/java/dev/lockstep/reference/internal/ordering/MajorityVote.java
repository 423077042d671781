package dev.lockstep.reference.internal.ordering;

import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.internal.ordering.VirtualVoting.Tally;
import dev.lockstep.reference.internal.ordering.VirtualVoting.Vote;
import dev.lockstep.reference.node.Committee;
import java.util.function.IntPredicate;

/**
 * A witness votes with the majority, yes on a tie, and a quorum of equal votes decides. In a coin
 * round nothing is decided, and without such a quorum the witness votes its coin bit.
 *
 * @param committee weighs the votes
 * @param quorum how many equal votes are overwhelming
 * @param coinPeriod every distance that is a multiple of this is a coin round; above 2
 * @param coin a witness's bit, from its id
 */
public record MajorityVote(Committee committee, Threshold quorum, int coinPeriod, IntPredicate coin)
    implements VirtualVoting.LaterVote {

  /** Refuses a period that would keep the first tally from deciding. */
  public MajorityVote {
    if (coinPeriod <= 2) {
      throw new IllegalArgumentException("the coin period must be above 2, but is " + coinPeriod);
    }
  }

  @Override
  public Vote cast(Tally tally) {
    boolean yes =
        Threshold.stakeOf(committee, tally.yes()) >= Threshold.stakeOf(committee, tally.no());
    boolean overwhelming = quorum.isMetBy(yes ? tally.yes() : tally.no());
    if (tally.distance() % coinPeriod == 0) {
      return vote(overwhelming ? yes : coin.test(tally.voter().id()));
    }
    if (overwhelming) {
      return yes ? Vote.FAMOUS : Vote.NOT_FAMOUS;
    }
    return vote(yes);
  }

  private static Vote vote(boolean yes) {
    return yes ? Vote.YES : Vote.NO;
  }
}
