package dev.lockstep.node;

import java.util.List;

/**
 * What a protocol's spec says of itself, and its traces carry. Any protocol has one, whether it is
 * a {@link Protocol}, another bundled one, or a user's variant.
 *
 * @param name such as {@code dag-rider}
 * @param summary one line about it, or ""
 * @param construction the kind of DAG, such as {@code reliable-structured}
 * @param ordering how the DAG is ordered, such as {@code gpc}
 * @param parameters the names of the constants that a node needs besides N and F, sorted
 */
public record ProtocolDescription(
    String name, String summary, String construction, String ordering, List<String> parameters) {
  public ProtocolDescription {
    parameters = parameters.stream().distinct().sorted().toList();
  }
}
