package dev.lockstep.conformance.reference;

import dev.lockstep.node.NodeFactory;
import dev.lockstep.node.OrdererFactory;
import dev.lockstep.node.Protocol;
import java.util.Set;

/** A reference node with one rule object swapped for a plausible mistake. */
public final class Mutant {
  private final String protocol;
  private final String name;
  private final String description;
  private final Swap swap;

  Mutant(String protocol, String fault, String description, Swap swap) {
    this.protocol = protocol;
    this.name = protocol + "-" + fault;
    this.description = description;
    this.swap = swap;
  }

  /** Unique, in kebab-case, and starting with the protocol's name. */
  public String name() {
    return name;
  }

  /**
   * The protocol of one of {@link Mutants#all}.
   *
   * @throws IllegalStateException for any other; {@link #protocolName} suits all
   */
  public Protocol protocol() {
    return Protocol.named(protocol)
        .orElseThrow(
            () ->
                new IllegalStateException(
                    protocol + " is no constant of Protocol; use protocolName()"));
  }

  public String protocolName() {
    return protocol;
  }

  /** One sentence that says what the node does wrong. */
  public String description() {
    return description;
  }

  /** Makes nodes with this mistake. */
  public NodeFactory factory() {
    return new ReferenceNodes(Set.of(protocol), swap);
  }

  /**
   * Makes orderers with this mistake; one in making or accepting vertices does not show in them.
   */
  public OrdererFactory orderers() {
    return new ReferenceOrderers(Set.of(protocol), swap);
  }

  @Override
  public String toString() {
    return name;
  }
}
