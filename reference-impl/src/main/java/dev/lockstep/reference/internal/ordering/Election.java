package dev.lockstep.reference.internal.ordering;

import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.ordering.VirtualVoting.Tally;
import dev.lockstep.reference.internal.ordering.VirtualVoting.Vote;
import dev.lockstep.reference.node.Ref;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The votes cast so far on one witness whose fame is open. */
final class Election {
  private final VirtualVoting rules;
  private final Dag dag;
  private final Entry candidate;
  private final Set<Entry> inFavour = new HashSet<>();

  Election(VirtualVoting rules, Dag dag, Entry candidate) {
    this.rules = rules;
    this.dag = dag;
    this.candidate = candidate;
  }

  Entry candidate() {
    return candidate;
  }

  /** Takes the vote of a witness at least two frames up, after those of its references. */
  Vote poll(Entry voter, List<Entry> references) {
    int distance = voter.layer() - candidate.layer();
    List<Ref> yes = new ArrayList<>();
    List<Ref> no = new ArrayList<>();
    for (Entry reference : references) {
      boolean vote =
          distance == 2
              ? rules.firstVote().holds(dag, reference, candidate)
              : inFavour.contains(reference);
      (vote ? yes : no).add(reference.ref());
    }
    Vote vote = rules.laterVote().cast(new Tally(voter, distance, yes, no));
    if (vote == Vote.YES) {
      inFavour.add(voter);
    }
    return vote;
  }
}
