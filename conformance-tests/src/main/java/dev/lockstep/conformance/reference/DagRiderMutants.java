package dev.lockstep.conformance.reference;

import dev.lockstep.node.Setup;
import dev.lockstep.reference.internal.construction.Intake;
import dev.lockstep.reference.internal.construction.ReliableStructured;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.dag.Link;
import dev.lockstep.reference.internal.protocol.Waves;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Mistakes in DAG-Rider. */
final class DagRiderMutants {
  private DagRiderMutants() {}

  static List<Mutant> all() {
    return Stream.of(construction(), ordering(), delivery()).flatMap(List::stream).toList();
  }

  private static List<Mutant> construction() {
    return List.of(
        mutant(
            "accepts-too-few-parents",
            "Accepts a vertex whose strong parents are one short of a quorum.",
            Thresholds.stake(Slot.PARENT_QUORUM, setup -> setup.quorum() - 1)),
        mutant(
            "trusts-any-sender",
            "Accepts a vertex that is broadcast in another process's name.",
            Slot.VERTEX_VALIDITY.with(
                (rounds, setup) ->
                    (sender, vertex) -> rounds.validity().accepts(vertex.ref().creator(), vertex))),
        mutant(
            "advances-on-2f-plus-1",
            "Leaves a round with 2F + 1 vertices, which at N = 5 is no quorum.",
            Thresholds.twoFPlusOne(Slot.ROUND_QUORUM)),
        mutant(
            "adds-future-rounds",
            "Adds vertices of rounds that it has not reached.",
            Slot.INTAKE.is(Intake.AFTER_PARENTS)),
        mutant(
            "ignores-weak-parents",
            "Neither waits for a vertex's weak parents nor follows them.",
            IntakeFaults.ignoresWeakParents()),
        mutant(
            "no-weak-edges",
            "Never links to a straggler.",
            Slot.WEAK_PARENTS.is((dag, round, reached) -> List.of())),
        mutant(
            "redundant-weak-edges",
            "Links to a straggler that another weak parent already reaches.",
            Slot.WEAK_PARENTS.is(
                (dag, round, reached) ->
                    dag.outside(reached).stream().filter(v -> v.layer() < round).toList())));
  }

  private static List<Mutant> ordering() {
    return List.of(
        mutant(
            "low-commit-threshold",
            "Decides a wave with 2F votes.",
            Thresholds.stake(Slot.COMMIT_THRESHOLD, setup -> 2 * setup.f())),
        mutant(
            "commit-needs-quorum",
            "Wants N - F votes, which at N = 5 is more than 2F + 1.",
            Thresholds.stake(Slot.COMMIT_THRESHOLD, Setup::quorum)),
        mutant(
            "coin-off-by-one",
            "Asks the coin for the leader of the next wave.",
            Slot.LEADERS.with(
                (gpc, setup) -> new Waves(setup.waveLength(), wave -> setup.leader(wave + 1)))),
        mutant(
            "weak-paths-vote",
            "Counts a path over a weak edge as a vote.",
            Slot.VOTE.is(Link.OBSERVES)),
        mutant(
            "weak-paths-relate",
            "Commits an earlier leader that is reached only over a weak edge.",
            Slot.RELATION.is(Link.OBSERVES)),
        mutant(
            "skips-indirect-commits",
            "Commits the decided leader alone, without its chain.",
            ChainFaults.keepsNewest(1)),
        mutant(
            "chain-newest-first",
            "Delivers a chain of leaders from the newest to the oldest.",
            ChainFaults.altered(ChainFaults::newestFirst)));
  }

  private static List<Mutant> delivery() {
    return List.of(
        mutant(
            "delivers-strong-history-only",
            "Leaves out what an anchor reaches only over weak edges.",
            Slot.KEEPS.is(ReliableStructured.STRONG_PATH)),
        mutant(
            "batch-in-arrival-order",
            "Sorts a batch by when its vertices entered the local DAG.",
            Slot.ORDER.is((anchors, batch) -> Comparator.comparingInt(Entry::arrival))),
        mutant(
            "restart-delivers-again",
            "Forgets in a restart what it has delivered, so the next anchor brings it again.",
            RestartFaults.forgetsWhatWasSequenced()));
  }

  private static Mutant mutant(String fault, String description, Swap swap) {
    return new Mutant("dag-rider", fault, description, swap);
  }
}
