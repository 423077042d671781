package dev.lockstep.node;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Five of the bundled protocols. It never gains a constant: any other protocol goes by the name in
 * its {@link ProtocolDescription}.
 */
public enum Protocol {
  DAG_RIDER("reliable-structured", "gpc", "WaveLength", "CommitThreshold", "DecideAnyTime"),
  BULLSHARK("reliable-structured", "gpc", "WaveLength", "CommitThreshold", "DecideAnyTime"),
  CORDIAL_MINERS("unreliable-structured", "gpc", "WaveLength"),
  HASHGRAPH("unreliable-unstructured", "virtual-voting", "CoinPeriod"),
  ALEPH("reliable-structured", "virtual-voting", "CoinPeriod");

  @SuppressWarnings("ImmutableEnumChecker") // A description copies its list.
  private final ProtocolDescription description;

  Protocol(String construction, String ordering, String... parameters) {
    description =
        new ProtocolDescription(toString(), "", construction, ordering, List.of(parameters));
  }

  /** What holds for a trace that names this protocol and does not describe it. */
  public ProtocolDescription description() {
    return description;
  }

  /** The protocol that {@link #toString} spells so. */
  public static Optional<Protocol> named(String name) {
    return Arrays.stream(values()).filter(protocol -> protocol.toString().equals(name)).findAny();
  }

  /** The state that a node of this protocol has. */
  public Set<Part> parts() {
    Set<Part> parts = EnumSet.of(Part.QUEUE, Part.BUFFER, Part.DAG, Part.DELIVERED);
    if (this != HASHGRAPH) {
      parts.add(Part.ROUND);
    }
    if (this == HASHGRAPH || this == ALEPH) {
      Collections.addAll(parts, Part.WITNESSES, Part.FAME, Part.FAMOUS);
    } else {
      parts.add(Part.COMMITTED);
    }
    return parts;
  }

  /** The name in traces and on the command line, such as {@code dag-rider}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
