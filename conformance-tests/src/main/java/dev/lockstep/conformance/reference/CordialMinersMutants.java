package dev.lockstep.conformance.reference;

import dev.lockstep.node.Setup;
import dev.lockstep.reference.internal.construction.ReliableStructured;
import dev.lockstep.reference.internal.construction.UnreliableStructured;
import dev.lockstep.reference.internal.dag.Link;
import dev.lockstep.reference.internal.delivery.Sequencer;
import dev.lockstep.reference.internal.ordering.Gpc;
import dev.lockstep.reference.internal.protocol.Waves;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Mistakes in Cordial Miners. */
final class CordialMinersMutants {
  private CordialMinersMutants() {}

  static List<Mutant> all() {
    return Stream.of(construction(), ordering(), delivery()).flatMap(List::stream).toList();
  }

  private static List<Mutant> construction() {
    return List.of(
        mutant(
            "parents-counted-as-vertices",
            "Accepts a quorum of strong parents in which one creator counts twice.",
            Thresholds.countsVertices(Slot.PARENT_QUORUM)),
        mutant(
            "round-counted-as-vertices",
            "Leaves a round with a quorum in which an equivocator counts twice.",
            Thresholds.countsVertices(Slot.ROUND_QUORUM)),
        mutant(
            "drops-equivocation",
            "Takes a second vertex at one position for a redelivery.",
            IntakeFaults.dropsSecondAtPosition()),
        mutant(
            "fork-replaces-parent",
            "Finds parents by creator and round, so an equivocation replaces the one that was"
                + " named.",
            IntakeFaults.findsParentsByPosition()),
        mutant(
            "links-one-per-creator",
            "Takes only the first vertex of each creator as a strong parent.",
            Slot.STRONG_PARENTS.is(
                (dag, round) -> {
                  Set<Integer> linked = new HashSet<>();
                  return dag.layer(round).stream().filter(v -> linked.add(v.creator())).toList();
                })),
        mutant(
            "holds-future-rounds",
            "Buffers vertices of rounds that it has not reached, as DAG-Rider does.",
            Slot.INTAKE.with(
                (rounds, setup) -> ReliableStructured.of(Compositions.committee(setup)).intake())),
        mutant(
            "approves-equivocation",
            "Ratifies through vertices that observe an equivocation of the leader.",
            Slot.INNER_LINK.is(Link.OBSERVES)),
        mutant(
            "ratifies-on-2f-plus-1",
            "Ratifies with 2F + 1 approvals, which at N = 5 is no quorum.",
            Thresholds.twoFPlusOne(Slot.INNER_QUORUM)));
  }

  private static List<Mutant> ordering() {
    return List.of(
        mutant(
            "final-on-approval",
            "Decides a wave once a quorum approves its leader.",
            Slot.VOTE.is(UnreliableStructured.APPROVES)),
        mutant(
            "votes-counted-as-vertices",
            "Counts each ratifying vertex of a creator as another vote.",
            Thresholds.countsVertices(Slot.COMMIT_THRESHOLD)),
        mutant(
            "last-round-votes-only",
            "Counts only the ratifying vertices of a wave's last round.",
            Slot.VOTERS.with((gpc, setup) -> Compositions.lastRoundAsItComes(setup))),
        mutant(
            "votes-after-the-wave",
            "Counts ratifying vertices of the next wave too.",
            Slot.VOTERS.with((gpc, setup) -> alsoInWaveBefore(Compositions.waves(setup)))),
        mutant(
            "first-candidate-only",
            "Considers only the first vertex to arrive of an equivocating leader.",
            Slot.LEADERS.with(
                (gpc, setup) ->
                    (dag, wave) -> gpc.leaders().of(dag, wave).stream().limit(1).toList())),
        mutant(
            "observing-relates",
            "Commits an earlier leader that is observed but not ratified.",
            Slot.RELATION.is(Link.OBSERVES)),
        mutant(
            "restart-forgets-votes",
            "Does not count again, after a restart, the votes that it had.",
            RestartFaults.doesNotRecount()));
  }

  private static List<Mutant> delivery() {
    return List.of(
        mutant(
            "delivers-equivocations",
            "Delivers what an anchor observes but does not approve.",
            Slot.KEEPS.is(Link.OBSERVES)),
        mutant(
            "equivocation-within-round-only",
            "Leaves out a vertex only if its rival is in the same round.",
            Slot.KEEPS.is(
                (dag, anchor, vertex) ->
                    dag.layer(vertex.layer()).stream()
                            .filter(v -> v.creator() == vertex.creator() && anchor.observes(v))
                            .count()
                        == 1)),
        mutant(
            "indirect-batches-merged",
            "Lets the decided leader bring the histories of its whole chain in one batch.",
            Slot.DELIVERY.with((protocol, setup) -> onlyIfDirect(protocol.delivery(), setup))));
  }

  private static Gpc.Voters alsoInWaveBefore(Waves waves) {
    return (added, self) -> {
      int wave = waves.waveOf(added.layer());
      return List.of(new Gpc.Poll(wave - 1, List.of(added)), new Gpc.Poll(wave, List.of(added)));
    };
  }

  private static Sequencer onlyIfDirect(Sequencer right, Setup setup) {
    Waves waves = Compositions.waves(setup);
    return (store, anchors) -> {
      if (waves.waveOf(anchors.get(0).layer()) == store.committed().last()) {
        right.deliver(store, anchors);
      }
    };
  }

  private static Mutant mutant(String fault, String description, Swap swap) {
    return new Mutant("cordial-miners", fault, description, swap);
  }
}
