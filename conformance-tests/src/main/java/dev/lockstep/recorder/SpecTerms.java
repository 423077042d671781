package dev.lockstep.recorder;

import dev.lockstep.conformance.internal.script.Blocks;
import dev.lockstep.conformance.internal.script.Construction;
import dev.lockstep.conformance.internal.script.Descriptions;
import dev.lockstep.conformance.internal.script.Ordering;
import dev.lockstep.node.Part;
import dev.lockstep.node.Setup;
import dev.lockstep.replay.JavaValues;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.value.Value;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The SPI's records as the specs spell them. */
final class SpecTerms {
  private SpecTerms() {}

  static Header header(Setup setup, Set<Part> parts) {
    Blocks blocks = Blocks.of(setup.description());
    Construction construction = blocks.construction();
    Map<Integer, Value> genesis = new HashMap<>();
    for (int p = 1; p <= setup.n() && construction.hasGenesis(); p++) {
      genesis.put(p, construction.layout().write(construction.genesis(p)));
    }
    Map<String, Object> initial =
        new HashMap<>(Map.of("faulty", Set.of(), "vertex", genesis, "malformed", Map.of()));
    Ordering.Coin coin = blocks.ordering().coin();
    if (coin != Ordering.Coin.NONE) {
      initial.put(
          "coin",
          coin == Ordering.Coin.PROCESSES
              ? setup.coin()
              : setup.coin().stream().map(bit -> bit == 1).toList());
    }
    for (Part part : parts) {
      Object start =
          switch (part) {
            case ROUND -> construction.roundAtStart();
            case DAG -> genesis.keySet();
            case BUFFER, COMMITTED -> Set.of();
            case QUEUE, DELIVERED, WITNESSES, FAME, FAMOUS -> List.of();
          };
      initial.put(part.toString(), Collections.nCopies(setup.n(), start));
    }
    return Descriptions.write(
        Header.of("", new State(values(initial))).withConstants(values(setup.constants())),
        setup.description());
  }

  private static Map<String, Value> values(Map<String, Object> objects) {
    Map<String, Value> values = new TreeMap<>();
    objects.forEach((name, object) -> values.put(name, JavaValues.toValue(object)));
    return values;
  }
}
