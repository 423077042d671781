package dev.lockstep.conformance.internal.search;

import dev.lockstep.conformance.internal.search.Draft.Origin;
import dev.lockstep.node.Vertex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * The plans that come of a DAG on which the target delivered.
 *
 * @param more the rounds to add to what stays
 * @param most the rounds that a plan may have in all
 */
record Mutations(Corpus.Entry parent, Cast cast, int more, int most, Random random) {
  /**
   * What made the target deliver the anchor stays, and all else is made again so as to shun it. If
   * the target was right to deliver, no future can take that back.
   */
  Plan hidden() {
    Dag dag = Dag.verbatim(parent.plan());
    int anchor = dag.place(parent.anchor().id());
    Draft trigger = parent.trigger();
    BitSet evidence =
        dag.history(
            parent.evidence().calls().stream()
                .map(dag::place)
                .filter(place -> place >= 0 && dag.past(place).get(anchor))
                .toList());
    if (random.nextInt(3) == 0) {
      evidence.clear();
    }
    evidence.or(dag.past(dag.place(trigger.id())));
    boolean events = dag.form().hasEvents();
    Plan start =
        parent
            .plan()
            .keeping(
                draft ->
                    evidence.get(dag.place(draft.id()))
                        || (!events && draft.round() < parent.anchor().round()));
    Grower grower =
        Grower.after(
            random.nextBoolean() ? withNextLeaderFaulty(start) : start,
            cast,
            parent.anchors(),
            random);
    grower.hide(trigger, parent.anchor());
    return grow(grower, start);
  }

  /** It is the next anchor that must not get round this one. */
  private Plan withNextLeaderFaulty(Plan plan) {
    int from = parent.trigger().round() + random.nextInt(2);
    int leader =
        parent.anchors().stream()
            .filter(anchor -> anchor.round() >= from)
            .min(Comparator.comparingInt(Vertex.Ref::round).thenComparingInt(Vertex.Ref::creator))
            .map(Vertex.Ref::creator)
            .orElse(parent.output().process());
    if (cast.twins()
        || plan.faulty().contains(leader)
        || leader == parent.output().process()
        || plan.setting().stake(leader) > plan.setting().faults()
        || plan.setting().size() < 3) {
      return plan;
    }
    List<Draft> drafts =
        plan.drafts().stream()
            .filter(draft -> draft.sender() == draft.creator())
            .map(
                draft ->
                    new Draft(
                        draft.vertex(),
                        draft.creator() == leader ? Origin.FORGED : Origin.CORRECT,
                        draft.sender()))
            .toList();
    return new Plan(plan.setting(), Set.of(leader), drafts);
  }

  /** All after the anchor, or after any earlier round, is made again. */
  Plan regrown() {
    int keep =
        random.nextBoolean()
            ? parent.anchor().round()
            : random.nextInt(-1, Math.max(0, parent.trigger().round()));
    Plan start = parent.plan().keeping(draft -> draft.round() <= keep);
    return grow(Grower.after(start, cast, parent.anchors(), random), start);
  }

  private Plan grow(Grower grower, Plan start) {
    int kept =
        start.setting().form().hasEvents()
            ? start.drafts().size() / (EventGrower.EVENTS * start.setting().size())
            : start.drafts().stream().mapToInt(Draft::round).max().orElse(0);
    return grower.grow(Math.min(kept + more, most));
  }

  /** A few vertices link another vertex from about the same time. */
  Plan rewired() {
    Plan plan = parent.plan();
    List<Draft> drafts = new ArrayList<>(plan.drafts());
    for (int edits = random.nextInt(1, 5); edits > 0; edits--) {
      int place = random.nextInt(drafts.size());
      Draft draft = drafts.get(place);
      List<Vertex.Ref> parents = new ArrayList<>(draft.vertex().parents());
      Draft other = drafts.get(Math.max(0, place - 1 - random.nextInt(2 * plan.setting().size())));
      if (parents.size() > 1
          && other.round() < draft.round()
          && !parents.contains(other.vertex().ref())) {
        parents.set(random.nextInt(1, parents.size()), other.vertex().ref());
        drafts.set(place, draft.withParents(parents, draft.vertex().weakParents()));
      }
    }
    return plan.with(drafts);
  }
}
