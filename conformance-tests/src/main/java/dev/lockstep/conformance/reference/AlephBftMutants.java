package dev.lockstep.conformance.reference;

import dev.lockstep.reference.internal.construction.Intake;
import dev.lockstep.reference.internal.construction.NextInChain;
import dev.lockstep.reference.internal.construction.Structured;
import dev.lockstep.reference.internal.construction.UnreliableStructured;
import dev.lockstep.reference.internal.construction.WellChained;
import dev.lockstep.reference.internal.dag.Cut;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.dag.Link;
import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.internal.delivery.BreadthFirst;
import dev.lockstep.reference.internal.delivery.Delivery;
import dev.lockstep.reference.internal.ordering.CommonVoting;
import dev.lockstep.reference.internal.ordering.HeadElection;
import dev.lockstep.reference.node.Ref;
import dev.lockstep.reference.node.Vertex;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Mistakes in AlephBFT. */
final class AlephBftMutants {
  private static final Slot<WellChained, Predicate<Vertex>> CHAINED =
      new Slot<>(WellChained.class, "chained");
  private static final Slot<WellChained, Predicate<List<Ref>>> DISTINCT =
      new Slot<>(WellChained.class, "distinct");
  private static final Slot<NextInChain, Threshold> ROUND_QUORUM =
      new Slot<>(NextInChain.class, "quorum");
  private static final Slot<NextInChain, NextInChain.Links> LINKS =
      new Slot<>(NextInChain.class, "links");
  private static final Slot<HeadElection, HeadElection.Candidates> CANDIDATES =
      new Slot<>(HeadElection.class, "candidates");
  private static final Slot<HeadElection, HeadElection.Verdicts> VERDICTS =
      new Slot<>(HeadElection.class, "verdicts");
  private static final Slot<CommonVoting, Link> FIRST_VOTE =
      new Slot<>(CommonVoting.class, "firstVote");
  private static final Slot<CommonVoting, IntPredicate> COMMON_VOTE =
      new Slot<>(CommonVoting.class, "commonVote");
  private static final Slot<CommonVoting, CommonVoting.LaterVote> LATER_VOTE =
      new Slot<>(CommonVoting.class, "laterVote");
  private static final Slot<CommonVoting, CommonVoting.Decisive> DECISIVE =
      new Slot<>(CommonVoting.class, "decisive");
  private static final Slot<CommonVoting, Threshold> VOTE_QUORUM =
      new Slot<>(CommonVoting.class, "quorum");

  private static final Comparator<Entry> BY_ID = Comparator.comparingInt(Entry::id);

  private AlephBftMutants() {}

  static List<Mutant> all() {
    return Stream.of(intake(), making(), candidates(), votes(), delivery())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Mutant> intake() {
    return List.of(
        mutant(
            "own-parent-optional",
            "Accepts a vertex that has no parent of its own creator.",
            CHAINED.is(vertex -> true)),
        mutant(
            "own-parent-of-any-round",
            "Accepts a vertex whose own parent is a weak one.",
            CHAINED.is(v -> v.parents().stream().anyMatch(p -> p.creator() == v.ref().creator()))),
        mutant(
            "two-parents-of-one-creator",
            "Accepts a vertex that has two parents of one creator.",
            DISTINCT.is(parents -> true)),
        mutant(
            "one-parent-per-position",
            "Accepts two parents of one creator if their rounds differ.",
            DISTINCT.is(
                parents ->
                    parents.stream().map(p -> List.of(p.creator(), p.stamp())).distinct().count()
                        == parents.size())),
        mutant(
            "round-zero-unchecked",
            "Accepts a vertex of round 0 that has parents.",
            Slot.VERTEX_VALIDITY.with(
                (rules, setup) ->
                    (sender, v) -> v.round() == 0 || rules.validity().accepts(sender, v))),
        mutant(
            "accepts-2f-plus-1-parents",
            "Accepts 2F + 1 strong parents, which at N = 5 are no quorum.",
            Thresholds.twoFPlusOne(Slot.PARENT_QUORUM)),
        mutant(
            "drops-fork",
            "Takes a second vertex at one position for a redelivery.",
            IntakeFaults.dropsSecondAtPosition()),
        mutant(
            "fork-replaces-parent",
            "Finds parents by creator and round, so a fork replaces the one that was named.",
            IntakeFaults.findsParentsByPosition()),
        mutant(
            "released-forks-unsorted",
            "Lets forks that one arrival releases enter as they came, not by id.",
            Slot.INTAKE.is(Intake.AFTER_PARENTS)),
        mutant(
            "ignores-weak-parents",
            "Adds a vertex to the DAG without its weak parents.",
            IntakeFaults.ignoresWeakParents()),
        mutant(
            "restart-strands-buffer",
            "Never looks again at what was in its buffer at a restart.",
            RestartFaults.leavesBufferUnindexed()));
  }

  private static List<Mutant> making() {
    return List.of(
        mutant(
            "round-counted-as-vertices",
            "Leaves a round with a quorum in which a forking creator counts twice.",
            Thresholds.countsVertices(ROUND_QUORUM)),
        mutant(
            "waits-for-block",
            "Makes no vertex while its queue is empty.",
            Slot.PROPOSER.with(
                (rules, setup) ->
                    (store, self, id) ->
                        store.queue().isEmpty()
                            ? Optional.empty()
                            : rules.proposer().next(store, self, id))),
        mutant(
            "links-two-rounds-only",
            "Links no creator whose highest vertex is more than two rounds down.",
            LINKS.with(
                (next, setup) ->
                    (dag, round) ->
                        next.links().of(dag, round).stream()
                            .filter(parent -> parent.layer() >= round - 1)
                            .toList())),
        mutant(
            "links-stragglers-only",
            "Leaves out a weak parent that another parent observes, as DAG-Rider does.",
            LINKS.with((next, setup) -> (dag, round) -> tips(next.links().of(dag, round)))),
        mutant(
            "links-least-fork",
            "Of a creator's forks, links the one with the least id, and not the first.",
            LINKS.with((next, setup) -> NextInChain.latest(Compositions.committee(setup), BY_ID))),
        mutant(
            "links-newest-fork",
            "Of a creator's forks, links the one that came last.",
            LINKS.with(
                (next, setup) ->
                    NextInChain.latest(
                        Compositions.committee(setup),
                        Comparator.comparingInt(Entry::arrival).reversed()))));
  }

  private static List<Mutant> candidates() {
    return List.of(
        mutant(
            "candidates-by-creator",
            "Considers candidates in the order of their creators.",
            CANDIDATES.is(HeadElection.by(Delivery.BY_ROUND))),
        mutant(
            "ids-compared-as-floats",
            "Sees only the top 24 bits of an id, and takes candidates that tie as they came.",
            CANDIDATES.is(HeadElection.by(Comparator.comparing(entry -> (float) entry.id())))),
        mutant(
            "one-candidate-per-creator",
            "Of a creator's forks, lets only the one with the least id stand for head.",
            CANDIDATES.with(
                (election, setup) ->
                    (dag, round) -> {
                      Set<Integer> standing = new HashSet<>();
                      return election.candidates().of(dag, round).stream()
                          .filter(candidate -> standing.add(candidate.creator()))
                          .toList();
                    })),
        mutant(
            "passes-over-undecided",
            "Elects the first candidate that is decided yes, without waiting for those before it.",
            VERDICTS.with(
                (election, setup) ->
                    (dag, it) -> Optional.of(election.verdicts().on(dag, it).orElse(false)))));
  }

  private static List<Mutant> votes() {
    return List.of(
        mutant(
            "votes-for-creator",
            "Counts a link to one fork as a vote for the other too.",
            FIRST_VOTE.is(
                (dag, voter, candidate) ->
                    Structured.strongParents(voter).stream()
                        .anyMatch(parent -> parent.creator() == candidate.creator()))),
        mutant(
            "common-vote-alternates-throughout",
            "Takes the common vote to be yes at every even distance.",
            COMMON_VOTE.is(distance -> distance % 2 == 0)),
        mutant(
            "common-vote-starts-with-no",
            "Takes the common vote at distance 2 to be no.",
            COMMON_VOTE.with((rules, setup) -> d -> d > 2 && rules.commonVote().test(d))),
        mutant(
            "common-vote-stays-yes",
            "Takes the common vote to be yes from distance 7 on.",
            COMMON_VOTE.with((rules, setup) -> d -> d >= 7 || rules.commonVote().test(d))),
        mutant(
            "votes-by-majority",
            "Follows the majority of its parents, and casts the common vote only on a tie.",
            LATER_VOTE.is(
                (yes, no, common) -> yes.size() == no.size() ? common : yes.size() > no.size())),
        mutant(
            "decides-against-common-vote",
            "Decides on any quorum of equal votes, whatever the common vote.",
            DECISIVE.is((distance, vote, common) -> distance >= 3)),
        mutant(
            "decides-at-distance-two",
            "Lets a vertex two rounds above a candidate decide it.",
            DECISIVE.is((distance, vote, common) -> vote == common)),
        mutant(
            "decides-on-2f-plus-1",
            "Decides on 2F + 1 votes, which at N = 5 are no quorum.",
            Thresholds.twoFPlusOne(VOTE_QUORUM)),
        mutant(
            "decides-on-f-plus-1",
            "Decides on F + 1 votes.",
            Thresholds.stake(VOTE_QUORUM, setup -> setup.f() + 1)));
  }

  private static List<Mutant> delivery() {
    return List.of(
        mutant(
            "batch-sorted-by-round",
            "Sorts a batch by round and creator.",
            Slot.ORDER.is((anchors, batch) -> Delivery.BY_ROUND)),
        mutant(
            "batch-not-reversed",
            "Delivers a batch in the order of the walk, head first.",
            Slot.ORDER.with(
                (rules, setup) -> (anchors, batch) -> rules.order().of(anchors, batch).reversed())),
        mutant(
            "walks-parents-by-id",
            "Queues the parents of a vertex by id, not by creator.",
            Slot.ORDER.is(new BreadthFirst(BY_ID))),
        mutant(
            "walks-strong-parents-first",
            "Queues the weak parents of a vertex after the strong ones.",
            Slot.ORDER.is(
                new BreadthFirst(
                    Comparator.comparingInt(Entry::layer)
                        .reversed()
                        .thenComparingInt(Entry::creator)))),
        mutant(
            "leaves-out-forks",
            "Leaves out a vertex if the head observes a fork of it.",
            Slot.KEEPS.is(UnreliableStructured.APPROVES)),
        mutant(
            "restart-delivers-again",
            "Forgets at a restart which vertices it has delivered.",
            RestartFaults.loses(store -> store.setSequenced(Cut.EMPTY))));
  }

  private static List<Entry> tips(Collection<Entry> entries) {
    return entries.stream()
        .filter(entry -> entries.stream().filter(other -> other.observes(entry)).count() == 1)
        .toList();
  }

  private static Mutant mutant(String fault, String description, Swap swap) {
    return new Mutant("aleph-bft", fault, description, swap);
  }
}
