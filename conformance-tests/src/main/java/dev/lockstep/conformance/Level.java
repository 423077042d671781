package dev.lockstep.conformance;

import dev.lockstep.conformance.internal.judge.Strictness;
import java.util.Locale;

/** How closely an implementation must follow the spec. */
public enum Level {
  /** After every step, all that the node shows equals the spec's state. */
  EXACT,

  /**
   * The node makes the spec's vertices and delivers the spec's batches, no later than the spec and
   * no earlier than what it has received justifies. Within a batch, any order will do that has
   * parents first where the spec has, and is the same on all nodes.
   */
  ORDER,

  /**
   * No node delivers a vertex twice or one that was never sent, and all deliver in one order. The
   * nodes may make other vertices than the spec's.
   */
  SAFETY;

  Strictness strictness() {
    return Strictness.valueOf(name());
  }

  /** The name on the command line, such as {@code exact}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
