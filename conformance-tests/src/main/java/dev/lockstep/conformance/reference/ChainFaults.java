package dev.lockstep.conformance.reference;

import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.ordering.Gpc;
import dev.lockstep.reference.internal.ordering.Gpc.Leader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/** Mistakes in what the decision of a wave commits. Each is a {@link Gpc.Chain}. */
final class ChainFaults {
  private ChainFaults() {}

  static List<Leader> fromNewestAnchor(Gpc gpc, Dag dag, Leader decided, int lastDecided) {
    List<Leader> chain = new ArrayList<>();
    for (int wave = lastDecided + 1; wave < decided.wave(); wave++) {
      for (Entry candidate : gpc.leaders().of(dag, wave)) {
        if (gpc.relation().holds(dag, decided.vertex(), candidate)) {
          chain.add(new Leader(wave, candidate));
        }
      }
    }
    chain.add(decided);
    return chain;
  }

  /** Commits what {@code change} makes of the right chain. */
  static Swap altered(UnaryOperator<List<Leader>> change) {
    return Slot.CHAIN.with(
        (original, setup) ->
            (gpc, dag, decided, lastDecided) ->
                change.apply(original.chain().from(gpc, dag, decided, lastDecided)));
  }

  static Swap keepsNewest(int count) {
    return altered(chain -> chain.subList(Math.max(0, chain.size() - count), chain.size()));
  }

  static List<Leader> untilFirstGap(List<Leader> chain) {
    int start = chain.size() - 1;
    while (start > 0 && chain.get(start - 1).wave() == chain.get(start).wave() - 1) {
      start--;
    }
    return chain.subList(start, chain.size());
  }

  static List<Leader> newestFirst(List<Leader> chain) {
    return chain.stream().sorted(Comparator.comparingInt(Leader::wave).reversed()).toList();
  }
}
