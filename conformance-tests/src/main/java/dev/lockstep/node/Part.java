package dev.lockstep.node;

import java.util.Locale;

/**
 * A piece of a node's visible state. Each is read through the {@link Node} method of its name,
 * except {@link #DELIVERED}, which the node reports as it happens.
 */
public enum Part {
  QUEUE,
  ROUND,
  DAG,
  BUFFER,
  COMMITTED,
  WITNESSES,
  FAME,
  FAMOUS,
  DELIVERED;

  /** The name of the specification's variable, such as {@code dag}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
