package example.ledger;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** DAG-Rider's commit rule. */
final class Committer {
  private static final int WAVE = 4;

  private final Committee committee;
  private final Graph graph;
  private final Set<Link> ordered;
  private int lastWave;

  Committer(Committee committee, Graph graph) {
    this.committee = committee;
    this.graph = graph;
    ordered = new HashSet<>(graph.level(0));
  }

  /** The validator leaves a level, having seen these units of it. */
  List<Commit> leave(int level, List<Link> voters) {
    if (level == 0 || level % WAVE != 0) {
      return List.of();
    }
    int wave = level / WAVE;
    return leader(wave)
        .filter(leader -> isElected(leader, voters))
        .map(leader -> commit(wave, leader))
        .orElse(List.of());
  }

  private boolean isElected(Link leader, List<Link> voters) {
    long votes = voters.stream().filter(voter -> graph.supports(voter, leader)).count();
    return votes >= 2 * committee.faults() + 1;
  }

  private List<Commit> commit(int wave, Link leader) {
    Deque<Link> chain = new ArrayDeque<>(List.of(leader));
    for (int earlier = wave - 1; earlier > lastWave; earlier--) {
      leader(earlier).filter(l -> graph.supports(chain.getFirst(), l)).ifPresent(chain::addFirst);
    }
    lastWave = wave;
    List<Commit> commits = new ArrayList<>();
    for (Link link : chain) {
      commits.add(new Commit(link, List.copyOf(graph.visit(List.of(link), ordered))));
    }
    return commits;
  }

  private Optional<Link> leader(int wave) {
    int author = committee.beacon().applyAsInt(wave);
    return graph.level((wave - 1) * WAVE + 1).stream().filter(l -> l.author() == author).findAny();
  }
}
