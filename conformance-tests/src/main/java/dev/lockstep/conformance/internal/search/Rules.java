package dev.lockstep.conformance.internal.search;

import dev.lockstep.conformance.internal.search.Draft.Origin;
import dev.lockstep.node.Vertex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes vertices as the constructions' specs do. A correct process has seen its own last vertex and
 * the parents that the draft wishes for, and links what its construction says of that view. A
 * Byzantine one links what it likes, so long as the vertex is well-formed.
 */
final class Rules {
  private final Dag dag;
  private final Form form;

  /** For each correct process that lists its parents, the highest round it has linked of each. */
  private final Map<Integer, int[]> linked = new HashMap<>();

  Rules(Dag dag) {
    this.dag = dag;
    this.form = dag.form();
  }

  /** Adds the nearest thing to the draft that the construction allows, if there is one. */
  void add(Draft draft) {
    if (dag.place(draft.id()) < 0) {
      Draft made = form.hasEvents() ? event(draft) : vertex(draft);
      if (made != null) {
        dag.add(made);
      }
    }
  }

  private @Nullable Draft event(Draft draft) {
    boolean forks = draft.origin() != Origin.CORRECT && form.shape().forks();
    int self = forks ? wished(dag, draft, true) : dag.latest(draft.creator());
    int other = wished(dag, draft, false);
    if (self >= 0 && other < 0) {
      return null;
    }
    return draft.with(
        new Vertex(
            draft.id(),
            draft.creator(),
            self < 0 ? draft.round() : Math.max(draft.round(), dag.get(self).round() + 1),
            draft.vertex().block(),
            self < 0 ? List.of() : dag.refs(List.of(self, other)),
            List.of(),
            self < 0 ? form.firstFields() : form.laterFields()));
  }

  /** An event's self-parent or other-parent, or if that is gone the one before it; else -1. */
  static int wished(Dag dag, Draft draft, boolean own) {
    for (Vertex.Ref ref : draft.vertex().parents()) {
      if ((ref.creator() == draft.creator()) == own) {
        int place = dag.place(ref.id());
        return place >= 0 ? place : dag.latest(ref.creator(), ref.round());
      }
    }
    return -1;
  }

  private @Nullable Draft vertex(Draft draft) {
    boolean correct = draft.origin() == Origin.CORRECT;
    int round = draft.round();
    if (round < form.firstRound()
        || ((correct || !form.shape().forks()) && dag.hasSent(draft.sender(), round))) {
      return null;
    } else if (draft.origin() == Origin.GARBLED) {
      return draft.withParents(dag.refs(usable(draft.vertex().parents(), round)), List.of());
    } else if (round == form.firstRound()) {
      return onGenesis(draft);
    }
    List<Integer> parents = usable(draft.links(), round);
    if (correct || form.shape().ownParent()) {
      int own = ownParent(draft, parents);
      if (own < 0) {
        return null;
      }
      parents.remove((Integer) own);
      parents.add(0, own);
    }
    if (!completeQuorum(parents, round - 1)) {
      return null;
    } else if (form.linksEachCreatorOnce()) {
      parents = correct ? newestInView(draft, parents) : onePerCreator(parents, round - 1);
    }
    return form.listsParents()
        ? draft.withParents(dag.refs(parents), List.of())
        : strongAndWeak(draft, parents);
  }

  private List<Integer> usable(List<Vertex.Ref> wishes, int round) {
    List<Integer> places = dag.places(wishes);
    places.removeIf(p -> dag.get(p).origin() == Origin.GARBLED || dag.get(p).round() >= round);
    return places;
  }

  Draft onGenesis(Draft draft) {
    List<Vertex.Ref> genesis = new ArrayList<>();
    for (int p = 1; dag.isGenesis(p); p++) {
      genesis.add(
          p == draft.creator() && form.listsParents() ? 0 : genesis.size(),
          new Vertex.Ref(p, p, 0));
    }
    return draft.withParents(genesis, List.of());
  }

  private int ownParent(Draft draft, List<Integer> parents) {
    int before = draft.round() - 1;
    IntPredicate fits =
        p ->
            p >= 0
                && dag.get(p).origin() != Origin.GARBLED
                && (form.listsParents()
                    ? dag.get(p).round() <= before
                    : dag.get(p).round() == before);
    if (draft.origin() != Origin.CORRECT) {
      for (int parent : parents) {
        if (dag.get(parent).creator() == draft.creator() && fits.test(parent)) {
          return parent;
        }
      }
    }
    int own =
        dag.latest(draft.creator(), draft.origin() == Origin.CORRECT ? Integer.MAX_VALUE : before);
    return fits.test(own) ? own : -1;
  }

  private boolean completeQuorum(List<Integer> parents, int round) {
    if (form.listsParents()) {
      // Its own parent may be an older one, and then it can have no other of its own.
      int own = parents.get(0);
      parents.removeIf(p -> p != own && dag.get(p).creator() == dag.get(own).creator());
    }
    List<Integer> strong = new ArrayList<>(parents);
    strong.removeIf(p -> dag.get(p).round() != round);
    for (Iterator<Integer> more = dag.inRound(round).iterator(); !dag.isQuorum(strong); ) {
      if (!more.hasNext()) {
        return false;
      }
      int place = more.next();
      int creator = dag.get(place).creator();
      boolean taken = form.listsParents() && creator == dag.get(parents.get(0)).creator();
      if (!taken && dag.get(place).origin() != Origin.GARBLED && !hasCreator(strong, creator)) {
        strong.add(place);
        parents.add(place);
      }
    }
    return true;
  }

  private boolean hasCreator(List<Integer> places, int creator) {
    return places.stream().anyMatch(place -> dag.get(place).creator() == creator);
  }

  /** The first stays first, and one of the round before goes ahead of an older one. */
  private List<Integer> onePerCreator(List<Integer> parents, int before) {
    List<Integer> kept = new ArrayList<>(parents.subList(0, 1));
    for (boolean strong : new boolean[] {true, false}) {
      for (int parent : parents) {
        if ((dag.get(parent).round() == before) == strong
            && !hasCreator(kept, dag.get(parent).creator())) {
          kept.add(parent);
        }
      }
    }
    return kept;
  }

  /** Its own parent, then each other creator's newest. A list leaves out what it has linked. */
  private List<Integer> newestInView(Draft draft, List<Integer> seen) {
    BitSet view = dag.history(seen);
    int n = dag.setting().size();
    int[] highest =
        linked.computeIfAbsent(
            draft.creator(),
            p -> IntStream.rangeClosed(0, n).map(c -> form.firstRound() - 1).toArray());
    // Of two forks, a list has the one with the higher id, and a chain the one that came first.
    List<Vertex.Ref> before = dag.get(seen.get(0)).links();
    Comparator<Draft> newer =
        Comparator.comparingInt(Draft::round)
            .thenComparingInt(
                d -> form.listsParents() ? d.id() : before.contains(d.vertex().ref()) ? 1 : 0);
    List<Integer> parents = new ArrayList<>(seen.subList(0, 1));
    for (int creator = 1; creator <= n; creator++) {
      int best = -1;
      for (int place : dag.sentBy(creator)) {
        best =
            view.get(place) && (best < 0 || newer.compare(dag.get(place), dag.get(best)) > 0)
                ? place
                : best;
      }
      if (creator != draft.creator()
          && best >= 0
          && (!form.listsParents() || dag.get(best).round() > highest[creator])) {
        parents.add(best);
        highest[creator] = dag.get(best).round();
      }
    }
    return parents;
  }

  private Draft strongAndWeak(Draft draft, List<Integer> parents) {
    List<Integer> strong = new ArrayList<>();
    List<Integer> weak = new ArrayList<>();
    parents.forEach(p -> (dag.get(p).round() == draft.round() - 1 ? strong : weak).add(p));
    if (!form.shape().weakLinks()) {
      weak.clear();
    } else if (draft.origin() == Origin.CORRECT && !form.linksEachCreatorOnce()) {
      weak.removeIf(w -> parents.stream().anyMatch(p -> !p.equals(w) && dag.past(p).get(w)));
    }
    return draft.withParents(dag.refs(strong), dag.refs(weak));
  }
}
