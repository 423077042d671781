package dev.lockstep.node;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The protocols that have a specification and bundled traces. */
public enum Protocol {
  DAG_RIDER,
  BULLSHARK,
  CORDIAL_MINERS,
  HASHGRAPH,
  ALEPH;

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
