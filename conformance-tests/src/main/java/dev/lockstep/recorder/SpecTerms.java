package dev.lockstep.recorder;

import dev.lockstep.node.Part;
import dev.lockstep.node.Protocol;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Vertex;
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
import java.util.stream.Collectors;

/** The SPI's records as the specs spell them. */
final class SpecTerms {
  private SpecTerms() {}

  static Header header(Setup setup, Set<Part> parts) {
    Protocol protocol = setup.protocol();
    boolean waves = protocol.parts().contains(Part.COMMITTED);
    Map<String, Object> constants = new HashMap<>(Map.of("N", setup.n(), "F", setup.f()));
    if (!waves) {
      constants.put("CoinPeriod", setup.coinPeriod());
    } else {
      constants.put("WaveLength", setup.waveLength());
      if (protocol != Protocol.CORDIAL_MINERS) {
        constants.put("CommitThreshold", setup.commitThreshold());
        constants.put("DecideAnyTime", setup.decideAnyTime());
      }
    }

    Map<Integer, Value> genesis = new HashMap<>();
    for (int p = 1; p <= setup.n() && protocol != Protocol.HASHGRAPH; p++) {
      genesis.put(p, vertex(protocol, new Vertex(p, p, 0, "", List.of(), List.of())));
    }
    Map<String, Object> initial =
        new HashMap<>(Map.of("faulty", Set.of(), "vertex", genesis, "malformed", Map.of()));
    initial.put("coin", waves ? setup.coin() : setup.coin().stream().map(bit -> bit == 1).toList());
    for (Part part : parts) {
      Object start =
          switch (part) {
            case ROUND -> 0;
            case DAG -> genesis.keySet();
            case BUFFER, COMMITTED -> Set.of();
            case QUEUE, DELIVERED, WITNESSES, FAME, FAMOUS -> List.of();
          };
      initial.put(part.toString(), Collections.nCopies(setup.n(), start));
    }
    return Header.of("", new State(values(initial)))
        .withProtocol(protocol.toString())
        .withConstants(values(constants));
  }

  static Value vertex(Protocol protocol, Vertex vertex) {
    Map<String, Object> fields =
        new HashMap<>(Map.of("creator", vertex.creator(), "block", vertex.block()));
    List<Vertex.Ref> parents = vertex.parents();
    if (protocol == Protocol.HASHGRAPH) {
      fields.put("time", vertex.round());
      fields.put("selfParent", parents.isEmpty() ? 0 : parents.get(0).id());
      fields.put("otherParent", parents.size() == 2 ? parents.get(1).id() : 0);
    } else {
      fields.put("round", vertex.round());
      fields.put("strong", ids(parents));
      fields.put("weak", ids(vertex.weakParents()));
    }
    return JavaValues.toValue(fields);
  }

  private static Set<Integer> ids(List<Vertex.Ref> refs) {
    return refs.stream().map(Vertex.Ref::id).collect(Collectors.toSet());
  }

  private static Map<String, Value> values(Map<String, Object> objects) {
    Map<String, Value> values = new TreeMap<>();
    objects.forEach((name, object) -> values.put(name, JavaValues.toValue(object)));
    return values;
  }
}
