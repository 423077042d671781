package dev.lockstep.conformance.reference;

import dev.lockstep.node.Batch;
import dev.lockstep.node.Node;
import dev.lockstep.node.Orderer;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Vertex;
import dev.lockstep.reference.internal.protocol.Mysticeti;
import dev.lockstep.reference.internal.slots.Block;
import dev.lockstep.reference.internal.slots.Commit;
import dev.lockstep.reference.internal.slots.SlotProtocol;
import dev.lockstep.reference.internal.slots.SlotReplica;
import dev.lockstep.reference.internal.slots.Window;
import dev.lockstep.reference.node.Ref;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The reference nodes and orderers of a protocol with leader slots, behind the SPI. */
record SlotReference(
    String name, Function<Setup, SlotProtocol> rules, Supplier<List<Mutant>> mistakes)
    implements Reference {

  static SlotProtocol mysticeti(Setup setup) {
    return Mysticeti.of(
        Compositions.committee(setup),
        setup.number("LeadersPerRound"),
        setup.number("GcDepth"),
        setup::leader);
  }

  @Override
  public Node node(Setup setup, Swap swap, Consumer<Batch> deliver) {
    return new Whole(
        new SlotReplica(
            swap.apply(rules.apply(setup), setup),
            setup.process(),
            commit -> deliver.accept(batch(commit))));
  }

  @Override
  public Orderer orderer(Setup setup, Swap swap) {
    SlotProtocol protocol = swap.apply(rules.apply(setup), setup);
    return new Half(protocol, new Window(protocol.committee()));
  }

  @Override
  public List<Mutant> mutants() {
    return mistakes.get();
  }

  private static Block block(Vertex vertex) {
    return new Block(
        Wire.ref(vertex.ref()),
        vertex.block(),
        Wire.refs(vertex.parents()),
        vertex.fields().getOrDefault("time", 0));
  }

  private static Vertex sent(Block block) {
    return new Vertex(
        block.ref().id(),
        block.creator(),
        block.round(),
        block.payload(),
        Wire.sentRefs(block.parents()),
        List.of(),
        Map.of("time", block.time()));
  }

  private static Batch batch(Commit commit) {
    return new Batch(
        Set.of(commit.leader().id()),
        commit.blocks().stream().map(block -> block.ref().id()).toList(),
        Map.of("time", commit.time()));
  }

  private record Half(SlotProtocol protocol, Window window) implements Orderer {
    @Override
    public List<Batch> add(Vertex vertex) {
      return vertex.round() <= window.floor()
          ? List.of()
          : protocol.add(window, block(vertex)).stream().map(SlotReference::batch).toList();
    }

    @Override
    public void restart() {
      protocol.restart(window);
    }
  }

  private record Whole(SlotReplica replica) implements Node {
    @Override
    public void propose(String block) {
      replica.propose(block);
    }

    @Override
    public Optional<Vertex> advance(int id, int time) {
      return replica.advance(id, time).map(SlotReference::sent);
    }

    @Override
    public void receive(int sender, Vertex vertex) {
      replica.receive(block(vertex));
    }

    @Override
    public void restart() {
      replica.restart();
    }

    @Override
    public List<String> queue() {
      return replica.queue();
    }

    @Override
    public int round() {
      return replica.round();
    }

    @Override
    public Set<Integer> dag() {
      return replica.window().ids();
    }

    @Override
    public Set<Integer> buffer() {
      return replica.window().buffer().keySet().stream().map(Ref::id).collect(Collectors.toSet());
    }
  }
}
