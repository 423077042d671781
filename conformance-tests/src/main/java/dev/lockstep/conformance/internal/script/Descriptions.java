package dev.lockstep.conformance.internal.script;

import dev.lockstep.node.Protocol;
import dev.lockstep.node.ProtocolDescription;
import dev.lockstep.trace.Header;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** How a header carries a protocol's description: in {@code meta}, which every reader keeps. */
public final class Descriptions {
  private static final String SUMMARY = "protocol.summary";
  private static final String CONSTRUCTION = "protocol.construction";
  private static final String ORDERING = "protocol.ordering";
  private static final String PARAMETERS = "protocol.parameters";

  private Descriptions() {}

  /** A header with only a name is described if that names a {@link Protocol}. */
  public static Optional<ProtocolDescription> read(Header header) {
    String name = header.protocol();
    Map<String, String> meta = header.meta();
    if (name == null) {
      return Optional.empty();
    } else if (!isIn(header)) {
      return Protocol.named(name).map(Protocol::description);
    }
    return Optional.of(
        new ProtocolDescription(
            name,
            meta.getOrDefault(SUMMARY, ""),
            meta.getOrDefault(CONSTRUCTION, ""),
            meta.getOrDefault(ORDERING, ""),
            Arrays.stream(meta.getOrDefault(PARAMETERS, "").split(" "))
                .filter(word -> !word.isEmpty())
                .toList()));
  }

  static boolean isIn(Header header) {
    return header.meta().containsKey(CONSTRUCTION) || header.meta().containsKey(ORDERING);
  }

  public static Header write(Header header, ProtocolDescription description) {
    return header
        .withProtocol(description.name())
        .withMeta(SUMMARY, description.summary())
        .withMeta(CONSTRUCTION, description.construction())
        .withMeta(ORDERING, description.ordering())
        .withMeta(PARAMETERS, String.join(" ", description.parameters()));
  }
}
