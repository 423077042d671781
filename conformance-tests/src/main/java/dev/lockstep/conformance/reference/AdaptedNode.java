package dev.lockstep.conformance.reference;

import dev.lockstep.node.Batch;
import dev.lockstep.node.Node;
import dev.lockstep.node.Vertex;
import dev.lockstep.reference.node.GossipNode;
import dev.lockstep.reference.node.NodeState;
import dev.lockstep.reference.node.RoundNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** A reference node behind the SPI. */
abstract sealed class AdaptedNode implements Node {
  private final dev.lockstep.reference.node.Node<?> node;
  private final NodeState state;
  private final Consumer<Batch> deliver;
  private int reported;

  private AdaptedNode(dev.lockstep.reference.node.Node<?> node, Consumer<Batch> deliver) {
    this.node = node;
    this.state = node.state();
    this.deliver = deliver;
  }

  final void reportBatches() {
    var batches = state.delivered();
    while (reported < batches.size()) {
      deliver.accept(Wire.batch(batches.get(reported++)));
    }
  }

  @Override
  public final void propose(String block) {
    node.propose(block);
  }

  @Override
  public final void restart() {
    node.restart();
    reportBatches();
  }

  @Override
  public final List<String> queue() {
    return List.copyOf(state.queue());
  }

  @Override
  public final Set<Integer> dag() {
    return state.dag();
  }

  @Override
  public final Set<Integer> buffer() {
    return state.buffer();
  }

  @Override
  public final Set<Integer> committed() {
    return state.committed();
  }

  @Override
  public final Map<Integer, Integer> witnesses() {
    return state.witnesses();
  }

  @Override
  public final Map<Integer, Boolean> fame() {
    return state.fame();
  }

  @Override
  public final Map<Integer, Set<Integer>> famous() {
    return state.famous();
  }

  /** Of a protocol with rounds. */
  static final class Rounds extends AdaptedNode {
    private final RoundNode rounds;

    Rounds(RoundNode node, Consumer<Batch> deliver) {
      super(node, deliver);
      this.rounds = node;
    }

    @Override
    public Optional<Vertex> advance(int id) {
      Optional<Vertex> made = rounds.advance(id).map(Wire::sent);
      reportBatches();
      return made;
    }

    @Override
    public void receive(int sender, Vertex vertex) {
      rounds.receive(sender, Wire.vertex(vertex));
      reportBatches();
    }

    @Override
    public int round() {
      return rounds.round();
    }
  }

  /** Of Hashgraph. */
  static final class Gossip extends AdaptedNode {
    private final GossipNode gossip;

    Gossip(GossipNode node, Consumer<Batch> deliver) {
      super(node, deliver);
      this.gossip = node;
    }

    @Override
    public Optional<Vertex> createEvent(int id, int otherParent, int time) {
      Optional<Vertex> made = gossip.create(id, otherParent, time).map(Wire::sent);
      reportBatches();
      return made;
    }

    @Override
    public void receive(int sender, Vertex vertex) {
      gossip.receive(sender, Wire.event(vertex));
      reportBatches();
    }
  }
}
