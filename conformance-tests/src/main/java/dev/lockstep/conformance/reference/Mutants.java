package dev.lockstep.conformance.reference;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The catalogue of mutants, by which a suite's power to catch bugs is measured. */
public final class Mutants {
  private Mutants() {}

  /** By protocol; within one, construction comes first, then ordering, then delivery. */
  public static List<Mutant> all() {
    return Stream.of(
            DagRiderMutants.all(),
            BullsharkMutants.all(),
            CordialMinersMutants.all(),
            HashgraphMutants.all(),
            AlephMutants.all())
        .flatMap(List::stream)
        .toList();
  }

  public static Optional<Mutant> named(String name) {
    return all().stream().filter(mutant -> mutant.name().equals(name)).findAny();
  }
}
