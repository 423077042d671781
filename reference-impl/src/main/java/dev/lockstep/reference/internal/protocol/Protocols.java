package dev.lockstep.reference.internal.protocol;

import dev.lockstep.reference.internal.construction.ChainedStructured;
import dev.lockstep.reference.internal.construction.ReliableStructured;
import dev.lockstep.reference.internal.construction.StronglySeen;
import dev.lockstep.reference.internal.construction.Structured;
import dev.lockstep.reference.internal.construction.UnreliableStructured;
import dev.lockstep.reference.internal.construction.UnreliableUnstructured;
import dev.lockstep.reference.internal.dag.Cut;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.dag.Link;
import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.internal.delivery.BreadthFirst;
import dev.lockstep.reference.internal.delivery.Delivery;
import dev.lockstep.reference.internal.ordering.CommonVoting;
import dev.lockstep.reference.internal.ordering.Gpc;
import dev.lockstep.reference.internal.ordering.HeadElection;
import dev.lockstep.reference.internal.ordering.MajorityVote;
import dev.lockstep.reference.internal.ordering.VirtualVoting;
import dev.lockstep.reference.internal.replica.Composition;
import dev.lockstep.reference.node.Committee;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** The compositions. Each reads like its module in {@code specs/protocols}. */
public final class Protocols {
  private Protocols() {}

  /** Waves of four rounds, leaders by the coin, and 2F + 1 votes to decide. */
  public static Composition<Structured> dagRider(Committee committee, IntUnaryOperator coin) {
    return reliableGpc(committee, new Waves(4, coin), 2 * committee.faults() + 1);
  }

  /** Waves of two rounds, leaders in turn, and F + 1 votes to decide. */
  public static Composition<Structured> bullshark(Committee committee) {
    Waves waves = new Waves(2, wave -> (wave - 1) % committee.size() + 1);
    return reliableGpc(committee, waves, committee.faults() + 1);
  }

  /** What DAG-Rider and Bullshark share: a wave is tried once, by strong paths, on leaving it. */
  public static Composition<Structured> reliableGpc(Committee committee, Waves waves, int votes) {
    return Composition.of(
        committee,
        ReliableStructured.of(committee),
        Gpc.of(
            waves,
            waves::onLeaving,
            ReliableStructured.STRONG_PATH,
            Threshold.stake(committee, votes)),
        Delivery.byRound(Link.OBSERVES));
  }

  /** A wave is decided as soon as a quorum within it ratifies its leader. */
  public static Composition<Structured> cordialMiners(
      Committee committee, int waveLength, IntUnaryOperator coin) {
    Waves waves = new Waves(waveLength, coin);
    Link ratifies = UnreliableStructured.ratifies(committee);
    return Composition.of(
        committee,
        UnreliableStructured.of(committee),
        Gpc.of(waves, waves::asTheyCome, ratifies, Threshold.quorum(committee)),
        Delivery.byRound(UnreliableStructured.APPROVES));
  }

  /** A witness references what it strongly sees, and votes for what it sees. */
  public static Composition<UnreliableUnstructured> hashgraph(
      Committee committee, int coinPeriod, IntPredicate coin) {
    return Composition.of(
        committee,
        UnreliableUnstructured.of(committee),
        VirtualVoting.of(
            new SeenInFrameBefore(StronglySeen.of(committee)),
            UnreliableUnstructured.SEES,
            new MajorityVote(committee, Threshold.quorum(committee), coinPeriod, coin)),
        ConsensusTime.delivery(committee));
  }

  /** Every vertex is a witness; it references its strong parents, and votes for them. */
  public static Composition<Structured> aleph(
      Committee committee, int coinPeriod, IntPredicate coin) {
    return Composition.of(
        committee,
        ReliableStructured.of(committee),
        VirtualVoting.of(
            (dag, vertex) -> Structured.strongParents(vertex),
            // One round down, the only path there can be is a strong edge.
            Link.OBSERVES,
            new MajorityVote(committee, Threshold.quorum(committee), coinPeriod, coin)),
        Delivery.byRound(Link.OBSERVES));
  }

  /** One head a round, the least id that the common vote lets through, and a walk from it. */
  public static Composition<Structured> alephBft(Committee committee) {
    return Composition.of(
        committee,
        ChainedStructured.of(committee),
        new HeadElection(
            HeadElection.by(Comparator.comparingInt(Entry::id)), CommonVoting.of(committee)),
        new Delivery(
            heads -> heads,
            Cut::below,
            Link.OBSERVES,
            new BreadthFirst(Comparator.comparingInt(Entry::creator))));
  }
}
