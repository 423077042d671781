package dev.lockstep.reference;

import dev.lockstep.reference.internal.protocol.Protocols;
import dev.lockstep.reference.internal.replica.GossipReplica;
import dev.lockstep.reference.internal.replica.RoundReplica;
import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.GossipNode;
import dev.lockstep.reference.node.RoundNode;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Makes one process of a protocol. To call. Processes are numbered from 1. */
public final class Nodes {
  private Nodes() {}

  /** A DAG-Rider node; {@code coin} names the leader of each wave, the same on every node. */
  public static RoundNode dagRider(Committee committee, int self, IntUnaryOperator coin) {
    return new RoundReplica(Protocols.dagRider(committee, coin), self);
  }

  /** An eventually synchronous Bullshark node; processes lead in turn. */
  public static RoundNode bullshark(Committee committee, int self) {
    return new RoundReplica(Protocols.bullshark(committee), self);
  }

  /** A Cordial Miners node; {@code waveLength} is 5, or 3 in the synchronous variant. */
  public static RoundNode cordialMiners(
      Committee committee, int self, int waveLength, IntUnaryOperator coin) {
    return new RoundReplica(Protocols.cordialMiners(committee, waveLength, coin), self);
  }

  /** A Hashgraph node; {@code coin} gives a witness's coin bit from its id. */
  public static GossipNode hashgraph(
      Committee committee, int self, int coinPeriod, IntPredicate coin) {
    return new GossipReplica(Protocols.hashgraph(committee, coinPeriod, coin), self);
  }

  /** A node of the Aleph variant; {@code coin} gives a vertex's coin bit from its id. */
  public static RoundNode aleph(Committee committee, int self, int coinPeriod, IntPredicate coin) {
    return new RoundReplica(Protocols.aleph(committee, coinPeriod, coin), self);
  }
}
