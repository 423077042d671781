package dev.lockstep.reference.internal.ordering;

import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.dag.Link;
import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.internal.store.Store;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Ordering by a global perfect coin. Each wave has a leader. Enough votes decide it, which commits
 * the chain of leaders that it relates to. A protocol says what each of those words means.
 *
 * @param leaders who may lead a wave
 * @param voters whose votes are counted, and when
 * @param vote whether a voter is for a leader
 * @param threshold the votes that decide a wave
 * @param relation whether a leader relates to an earlier one
 * @param chain what a decision commits
 */
public record Gpc(
    Leaders leaders, Voters voters, Link vote, Threshold threshold, Link relation, Chain chain)
    implements Ordering {

  /** The ordering in which one link serves as the vote and as the relation. */
  public static Gpc of(Leaders leaders, Voters voters, Link link, Threshold threshold) {
    return new Gpc(leaders, voters, link, threshold, link, Gpc::latestRelated);
  }

  @Override
  public Run start(Store store, int self) {
    return new GpcRun(this, store, self);
  }

  /**
   * The decided leader, the latest that it relates to, the latest that that one does, and so on.
   */
  private static List<Leader> latestRelated(Gpc gpc, Dag dag, Leader decided, int lastDecided) {
    Deque<Leader> chain = new ArrayDeque<>(List.of(decided));
    for (int wave = decided.wave() - 1; wave > lastDecided; wave--) {
      Entry later = chain.getFirst().vertex();
      for (Entry candidate : gpc.leaders.of(dag, wave)) {
        if (gpc.relation.holds(dag, later, candidate)) {
          chain.addFirst(new Leader(wave, candidate));
        }
      }
    }
    return List.copyOf(chain);
  }

  /**
   * A wave's leader.
   *
   * @param wave from 1
   * @param vertex its entry
   */
  public record Leader(int wave, Entry vertex) {}

  /**
   * Votes to count.
   *
   * @param wave the wave that they may decide
   * @param voters who casts them
   */
  public record Poll(int wave, List<Entry> voters) {}

  /** The rule that finds a wave's candidates: more than one only if its leader equivocates. */
  @FunctionalInterface
  public interface Leaders {
    List<Entry> of(Dag dag, int wave);
  }

  /** The rule that says which votes process {@code self} counts when an entry is added. */
  @FunctionalInterface
  public interface Voters {
    List<Poll> on(Entry added, int self);
  }

  /** The rule that lists the leaders to commit, oldest first, when one is decided. */
  @FunctionalInterface
  public interface Chain {
    List<Leader> from(Gpc gpc, Dag dag, Leader decided, int lastDecided);
  }
}
