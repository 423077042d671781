package dev.lockstep.tools.bundle;

import dev.lockstep.conformance.Harness;
import dev.lockstep.conformance.reference.Mutant;
import dev.lockstep.conformance.reference.Mutants;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.trace.Trace;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A trace that might be bundled, with the situations it reaches and the mutants it kills. */
record Candidate(Trace trace, int steps, Set<String> situations, Set<String> kills) {
  static Candidate of(Recording recording) {
    Set<String> kills = new TreeSet<>();
    for (Mutant mutant : mutantsOf(recording.trace().header().protocol())) {
      try (Harness harness = Harness.ofNodes(mutant.factory())) {
        if (!harness.replay(recording.trace()).passed()) {
          kills.add(mutant.name());
        }
      }
    }
    return new Candidate(recording.trace(), recording.steps(), recording.situations(), kills);
  }

  static List<Mutant> mutantsOf(String protocol) {
    return Mutants.ofNames(List.of(protocol));
  }

  Set<String> covers() {
    Set<String> all = new TreeSet<>(situations);
    all.addAll(kills);
    return all;
  }
}
