package dev.lockstep.conformance.reference;

import dev.lockstep.node.Batch;
import dev.lockstep.node.Node;
import dev.lockstep.node.Orderer;
import dev.lockstep.node.Setup;
import java.util.List;
import java.util.function.Consumer;

/** A protocol that has a reference node: one row of {@link References}. */
interface Reference {
  /** As in its spec's {@code Protocol}. */
  String name();

  /** A node whose rules have been through the swap. */
  Node node(Setup setup, Swap swap, Consumer<Batch> deliver);

  Orderer orderer(Setup setup, Swap swap);

  List<Mutant> mutants();
}
