package dev.lockstep.reference.internal.judging;

import dev.lockstep.reference.node.Ref;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The election of one round's judges. It is shown events parents first, and is then thrown away.
 */
final class Election {
  private final Judging rules;
  private final int round;
  private final Judging.Roots roots;
  private final Map<Integer, Standing> standings = new HashMap<>();
  private final List<Standing> candidates = new ArrayList<>();
  private final Map<Standing, Boolean> fame = new HashMap<>();
  private boolean closed;

  Election(Judging rules, int round, Judging.Roots roots) {
    this.rules = rules;
    this.round = round;
    this.roots = roots;
  }

  void add(BornEvent event) {
    List<Standing> parents =
        Stream.of(event.self(), event.other())
            .map(standings::get)
            .filter(Objects::nonNull)
            .toList();
    Standing standing;
    if (!parents.isEmpty()) {
      standing = rules.rounds().derive(event, parents);
    } else if (roots.roundOf(event) > 0) {
      standing = Rounds.root(event, roots.roundOf(event));
    } else {
      return;
    }
    standings.put(event.id(), standing);
    if (standing.isWitness() && standing.round() > round) {
      // From now on, a new candidate would be found not famous by this very witness.
      closed |= standing.round() >= round + 2;
      candidates.forEach(candidate -> vote(standing, candidate));
    } else if (standing.isWitness() && standing.round() == round && !closed) {
      candidates.add(standing);
    }
  }

  boolean isDecided() {
    return !fame.isEmpty() && fame.size() == candidates.size();
  }

  List<BornEvent> judges() {
    List<BornEvent> famous =
        candidates.stream().filter(c -> fame.getOrDefault(c, false)).map(Standing::event).toList();
    return rules.ballots().judges().apply(famous);
  }

  private void vote(Standing voter, Standing candidate) {
    Ballots ballots = rules.ballots();
    int distance = voter.round() - round;
    boolean vote;
    if (distance == 1) {
      vote = ballots.firstVote().test(voter, candidate);
    } else {
      List<Ref> yes = new ArrayList<>();
      List<Ref> no = new ArrayList<>();
      for (Standing reference : ballots.references().apply(voter)) {
        (reference.yes.contains(candidate) ? yes : no).add(reference.ref());
      }
      vote = ballots.majority().test(yes, no);
      boolean overwhelming = ballots.overwhelming().isMetBy(vote ? yes : no);
      if (ballots.coinRound().test(distance)) {
        vote = overwhelming ? vote : ballots.coin().test(voter.ref().id());
      } else if (overwhelming) {
        fame.putIfAbsent(candidate, vote);
      }
    }
    if (vote) {
      voter.yes.add(candidate);
    }
  }
}
