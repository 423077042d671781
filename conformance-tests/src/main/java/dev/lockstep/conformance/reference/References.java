package dev.lockstep.conformance.reference;

import dev.lockstep.node.Batch;
import dev.lockstep.node.Node;
import dev.lockstep.node.Orderer;
import dev.lockstep.node.Protocol;
import dev.lockstep.node.Setup;
import dev.lockstep.reference.internal.construction.Structured;
import dev.lockstep.reference.internal.construction.UnreliableUnstructured;
import dev.lockstep.reference.internal.replica.Composition;
import dev.lockstep.reference.internal.replica.GossipReplica;
import dev.lockstep.reference.internal.replica.RoundReplica;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The table of reference nodes and their mutants. */
final class References {
  static final List<Reference> ALL =
      List.of(
          new Rounds("dag-rider", Compositions::dagRider, DagRiderMutants::all),
          new Rounds("bullshark", Compositions::bullshark, BullsharkMutants::all),
          new Rounds("cordial-miners", Compositions::cordialMiners, CordialMinersMutants::all),
          new Gossip("hashgraph", Compositions::hashgraph, HashgraphMutants::all),
          new Rounds("aleph", Compositions::aleph, AlephMutants::all),
          new Rounds(
              "narwhal-bullshark", Compositions::narwhalBullshark, NarwhalBullsharkMutants::all),
          new SlotReference("mysticeti", SlotReference::mysticeti, MysticetiMutants::all),
          new HederaReference(),
          new Rounds("aleph-bft", Compositions::alephBft, AlephBftMutants::all));

  private References() {}

  static Set<String> names() {
    return ALL.stream().map(Reference::name).collect(Collectors.toUnmodifiableSet());
  }

  static Set<Protocol> constantsAmong(Set<String> names) {
    return names.stream()
        .flatMap(name -> Protocol.named(name).stream())
        .collect(Collectors.toUnmodifiableSet());
  }

  static Reference of(Setup setup) {
    String name = setup.description().name();
    return ALL.stream()
        .filter(reference -> reference.name().equals(name))
        .findAny()
        .orElseThrow(() -> new IllegalArgumentException("there is no reference node for " + name));
  }

  private record Rounds(
      String name, Function<Setup, Composition<Structured>> rules, Supplier<List<Mutant>> mistakes)
      implements Reference {
    @Override
    public Node node(Setup setup, Swap swap, Consumer<Batch> deliver) {
      return new AdaptedNode.Rounds(
          new RoundReplica(swap.apply(rules.apply(setup), setup), setup.process()), deliver);
    }

    @Override
    public Orderer orderer(Setup setup, Swap swap) {
      return new AdaptedOrderer(
          swap.apply(rules.apply(setup), setup), setup.process(), Wire::vertex);
    }

    @Override
    public List<Mutant> mutants() {
      return mistakes.get();
    }
  }

  private record Gossip(
      String name,
      Function<Setup, Composition<UnreliableUnstructured>> rules,
      Supplier<List<Mutant>> mistakes)
      implements Reference {
    @Override
    public Node node(Setup setup, Swap swap, Consumer<Batch> deliver) {
      return new AdaptedNode.Gossip(
          new GossipReplica(swap.apply(rules.apply(setup), setup), setup.process()), deliver);
    }

    @Override
    public Orderer orderer(Setup setup, Swap swap) {
      return new AdaptedOrderer(
          swap.apply(rules.apply(setup), setup), setup.process(), Wire::event);
    }

    @Override
    public List<Mutant> mutants() {
      return mistakes.get();
    }
  }
}
