package dev.lockstep.conformance.reference;

import dev.lockstep.reference.internal.construction.StronglySeen;
import dev.lockstep.reference.internal.construction.UnreliableUnstructured;
import dev.lockstep.reference.internal.dag.Cut;
import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.dag.Link;
import dev.lockstep.reference.internal.protocol.ConsensusTime;
import dev.lockstep.reference.internal.protocol.SeenInFrameBefore;
import dev.lockstep.reference.node.Event;
import dev.lockstep.reference.node.Ref;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Mistakes in Hashgraph. */
final class HashgraphMutants {
  private HashgraphMutants() {}

  static List<Mutant> all() {
    return Stream.of(construction(), ordering(), delivery()).flatMap(List::stream).toList();
  }

  private static List<Mutant> construction() {
    return List.of(
        mutant(
            "accepts-equal-time",
            "Accepts an event that is no later than its self-parent, if it is no earlier.",
            Slot.EVENT_VALIDITY.with(
                (gossip, setup) ->
                    (sender, event) -> gossip.validity().accepts(sender, oneTickLater(event)))),
        mutant(
            "drops-early-events",
            "Drops an event that comes before one of its parents.",
            IntakeFaults.dropsEarlyMessages()),
        mutant(
            "fork-replaces-parent",
            "Finds parents by creator and time, so a fork replaces the one that was named.",
            IntakeFaults.findsParentsByPosition()),
        mutant(
            "blind-to-forks",
            "Sees every ancestor, whether or not its creator has forked.",
            Slot.FORKS.is((dag, event) -> Set.of())),
        mutant(
            "forks-by-arrival",
            "Stops seeing a creator once the node knows of a fork, even in events whose history"
                + " does not.",
            Slot.FORKS.with(
                (gossip, setup) -> {
                  Set<Integer> known = new HashSet<>();
                  return (dag, event) -> {
                    known.addAll(gossip.forks().forkers(dag, event));
                    return Set.copyOf(known);
                  };
                })),
        mutant(
            "frame-by-arrival",
            "Puts a first event that arrives late in the oldest frame that is still open.",
            Slot.FRAMES.with(
                (gossip, setup) ->
                    (dag, event) ->
                        event.parents().isEmpty()
                            ? oldestOpenFrame(dag)
                            : gossip.frames().frameOf(dag, event))),
        mutant(
            "frame-rises-on-seeing",
            "Starts a frame on seeing a quorum of witnesses, rather than strongly seeing it.",
            Slot.FRAME_SIGHT.is(new StronglySeen(UnreliableUnstructured.SEES))),
        mutant(
            "strongly-sees-on-2f-plus-1",
            "Strongly sees through 2F + 1 creators, which at N = 5 is no quorum.",
            Thresholds.twoFPlusOne(Slot.INNER_QUORUM)),
        mutant(
            "witness-above-both-parents",
            "Makes no witness of an event that takes its new frame from its other-parent.",
            Slot.WITNESSES.is(
                (event, frame) ->
                    event.parents().stream().allMatch(parent -> parent.layer() < frame))));
  }

  private static List<Mutant> ordering() {
    return List.of(
        mutant(
            "first-vote-strongly-sees",
            "Casts a first vote only for a candidate that the voter strongly sees.",
            Slot.FIRST_VOTE.with(
                (voting, setup) -> StronglySeen.of(Compositions.committee(setup)).stronglySees())),
        mutant(
            "first-vote-ignores-forks",
            "Casts a first vote for any ancestor, forked or not.",
            Slot.FIRST_VOTE.is(Link.OBSERVES)),
        mutant(
            "collects-from-all-seen",
            "Collects votes from the witnesses that it sees, strongly or not.",
            Slot.REFERENCES.is(
                new SeenInFrameBefore(new StronglySeen(UnreliableUnstructured.SEES)))),
        mutant(
            "majority-decides",
            "Decides fame by a simple majority of the collected votes.",
            VotingFaults.majorityDecides()),
        mutant(
            "coin-round-decides", "Decides fame in a coin round.", VotingFaults.coinRoundDecides()),
        mutant(
            "late-witness-undecided",
            "Holds no election for a witness of a decided frame.",
            VotingFaults.onLateWitness((store, witness) -> store.fame().remove(witness.id()))));
  }

  private static List<Mutant> delivery() {
    return List.of(
        mutant(
            "any-famous-witness-delivers",
            "Delivers an event once any famous witness has it.",
            Slot.REACH.is(Cut::below)),
        mutant(
            "lower-median",
            "Takes the earlier of the two middle times.",
            Slot.MEDIAN.is(times -> times.get((times.size() - 1) / 2))),
        mutant(
            "mean-time",
            "Takes the mean of the times in place of their median.",
            Slot.MEDIAN.is(
                times -> times.stream().mapToInt(Integer::intValue).sum() / times.size())),
        mutant(
            "time-of-witness",
            "Takes the time of each famous witness for when its creator first had an event.",
            Slot.RECEIPT.is((anchor, event) -> anchor.ref().stamp())),
        mutant(
            "ties-by-id",
            "Breaks a tie in time by id, so that an event may come before its parent.",
            Slot.ORDER.with(
                (delivery, setup) ->
                    (anchors, batch) ->
                        Comparator.<Entry>comparingInt(
                                event -> ((ConsensusTime) delivery.order()).timeOf(anchors, event))
                            .thenComparingInt(Entry::id))),
        mutant(
            "redelivery-sequenced-again",
            "Sequences an old event again when the network redelivers it.",
            IntakeFaults.resequencesRedelivered()));
  }

  private static Event oneTickLater(Event event) {
    Ref ref = event.ref();
    return new Event(
        new Ref(ref.id(), ref.creator(), ref.stamp() + 1),
        event.block(),
        event.selfParent(),
        event.otherParent());
  }

  private static int oldestOpenFrame(Dag dag) {
    int frame = 1;
    while (!dag.layer(frame + 2).isEmpty()) {
      frame++;
    }
    return frame;
  }

  private static Mutant mutant(String fault, String description, Swap swap) {
    return new Mutant("hashgraph", fault, description, swap);
  }
}
