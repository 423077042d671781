package dev.lockstep.conformance.reference;

import dev.lockstep.node.NodeFactory;
import dev.lockstep.reference.internal.construction.ReliableStructured;
import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.internal.ordering.Gpc;
import dev.lockstep.reference.internal.protocol.Waves;
import java.util.Set;
import java.util.stream.Collectors;

/** Bullshark and DAG-Rider nodes that tell the levels of expectation apart. */
public final class Variants {
  private static final Set<String> PROTOCOLS = Set.of("bullshark", "dag-rider");

  private Variants() {}

  /** Correct, but decides a wave whenever its votes are there, not once on leaving it. */
  public static NodeFactory early() {
    return new ReferenceNodes(
        PROTOCOLS, Slot.VOTERS.with((gpc, setup) -> Compositions.lastRoundAsItComes(setup)));
  }

  /** Decides a wave as soon as it has the leader. */
  public static NodeFactory tooEarly() {
    return new ReferenceNodes(
        PROTOCOLS,
        Slot.ORDERING.with(
            (protocol, setup) -> {
              Waves waves = Compositions.waves(setup);
              return Gpc.of(
                  waves,
                  waves::asTheyCome,
                  ReliableStructured.STRONG_PATH,
                  Threshold.stake(Compositions.committee(setup), 1));
            }));
  }

  /** Of any protocol: builds and decides as it should, and delivers nothing. */
  public static NodeFactory silent() {
    return new ReferenceNodes(
        References.constantsAmong(References.names()).stream()
            .map(String::valueOf)
            .collect(Collectors.toSet()),
        Slot.DELIVERY.is((store, anchors) -> {}));
  }
}
