package dev.lockstep.conformance.reference;

import dev.lockstep.node.Protocol;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The catalogue of mutants, by which a suite's power to catch bugs is measured. */
public final class Mutants {
  private Mutants() {}

  /** Those of the {@link Protocol}s. */
  public static List<Mutant> all() {
    return ofNames(Arrays.stream(Protocol.values()).map(Protocol::toString).toList());
  }

  /** By protocol; within one, construction comes first, then ordering, then delivery. */
  public static List<Mutant> ofNames(Collection<String> protocols) {
    return References.ALL.stream()
        .filter(reference -> protocols.contains(reference.name()))
        .flatMap(reference -> reference.mutants().stream())
        .toList();
  }

  public static Optional<Mutant> named(String name) {
    return ofNames(References.names()).stream()
        .filter(mutant -> mutant.name().equals(name))
        .findAny();
  }
}
