package dev.lockstep.reference.internal.ordering;

import dev.lockstep.reference.internal.construction.Structured;
import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.dag.Link;
import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Ref;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/**
 * Votes on a candidate, round by round, until a vertex has a quorum of strong parents that cast its
 * common vote.
 *
 * @param firstVote how the next round votes
 * @param commonVote by the distance from the candidate
 * @param laterVote how higher rounds vote
 * @param decisive which votes can decide
 * @param quorum how many of them do
 */
public record CommonVoting(
    Link firstVote,
    IntPredicate commonVote,
    LaterVote laterVote,
    Decisive decisive,
    Threshold quorum)
    implements HeadElection.Verdicts {

  public static CommonVoting of(Committee committee) {
    return new CommonVoting(
        (dag, voter, candidate) -> voter.parents().contains(candidate),
        distance -> distance <= 4 ? distance != 3 : distance % 2 == 1,
        (yes, no, common) -> no.isEmpty() || (!yes.isEmpty() && common),
        (distance, vote, common) -> distance >= 3 && vote == common,
        Threshold.quorum(committee));
  }

  @Override
  public Optional<Boolean> on(Dag dag, Entry candidate) {
    Set<Integer> inFavour = new HashSet<>();
    for (Entry voter : dag.layer(candidate.layer() + 1)) {
      if (firstVote.holds(dag, voter, candidate)) {
        inFavour.add(voter.id());
      }
    }
    for (int distance = 2; !dag.layer(candidate.layer() + distance).isEmpty(); distance++) {
      boolean common = commonVote.test(distance);
      for (Entry voter : dag.layer(candidate.layer() + distance)) {
        Map<Boolean, List<Ref>> votes =
            Structured.strongParents(voter).stream()
                .map(Entry::ref)
                .collect(Collectors.partitioningBy(parent -> inFavour.contains(parent.id())));
        for (Map.Entry<Boolean, List<Ref>> side : votes.entrySet()) {
          if (decisive.counts(distance, side.getKey(), common) && quorum.isMetBy(side.getValue())) {
            return Optional.of(side.getKey());
          }
        }
        if (laterVote.from(
            votes.getOrDefault(true, List.of()), votes.getOrDefault(false, List.of()), common)) {
          inFavour.add(voter.id());
        }
      }
    }
    return Optional.empty();
  }

  /** The rule that gives a vertex's vote from those of its strong parents. */
  @FunctionalInterface
  public interface LaterVote {
    boolean from(List<Ref> yes, List<Ref> no, boolean common);
  }

  /** The rule that says whether a quorum for this vote decides at this distance. */
  @FunctionalInterface
  public interface Decisive {
    boolean counts(int distance, boolean vote, boolean common);
  }
}
