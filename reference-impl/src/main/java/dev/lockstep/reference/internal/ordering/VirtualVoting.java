package dev.lockstep.reference.internal.ordering;

import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.dag.Link;
import dev.lockstep.reference.internal.store.Store;
import dev.lockstep.reference.node.Ref;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Ordering by virtual voting. Later witnesses elect the famous ones of each frame, by votes that
 * follow from the DAG and are never sent. A protocol says what a witness references and how it
 * votes on the frame just before its own.
 *
 * @param references the witnesses of the frame before whose votes a witness collects
 * @param firstVote the vote on a candidate one frame down
 * @param laterVote the vote on an older candidate, and whether it decides
 * @param closing when a frame is decided
 * @param schedule which decided frame is delivered next
 */
public record VirtualVoting(
    References references, Link firstVote, LaterVote laterVote, Closing closing, Schedule schedule)
    implements Ordering {

  /** The ordering that waits for every known witness of a frame, and takes frames in order. */
  public static VirtualVoting of(References references, Link firstVote, LaterVote laterVote) {
    return new VirtualVoting(
        references,
        firstVote,
        laterVote,
        (witnesses, fame) -> witnesses.stream().allMatch(w -> fame.containsKey(w.id())),
        (decided, delivered) -> delivered + 1);
  }

  @Override
  public Run start(Store store, int self) {
    return new VotingRun(this, store);
  }

  /** A witness's vote on a candidate; the last two also settle its fame. */
  public enum Vote {
    YES,
    NO,
    FAMOUS,
    NOT_FAMOUS
  }

  /**
   * What a witness collects on one candidate from the witnesses that it references.
   *
   * @param voter the witness
   * @param distance how many frames it is above the candidate, at least 2
   * @param yes those that voted yes
   * @param no those that voted no
   */
  public record Tally(Entry voter, int distance, List<Ref> yes, List<Ref> no) {}

  /** The rule that finds what a witness references in the frame before its own. */
  @FunctionalInterface
  public interface References {
    List<Entry> of(Dag dag, Entry witness);
  }

  /** The rule that turns collected votes into a vote. */
  @FunctionalInterface
  public interface LaterVote {
    Vote cast(Tally tally);
  }

  /** The rule that says if a frame is decided, asked when the fame of one of its witnesses is. */
  @FunctionalInterface
  public interface Closing {
    boolean isDecided(List<Entry> witnesses, Map<Integer, Boolean> fame);
  }

  /** The rule that names the frame to deliver next, which is delivered once it is decided. */
  @FunctionalInterface
  public interface Schedule {
    int next(Set<Integer> decidedFrames, int deliveredBatches);
  }
}
