package dev.lockstep.tools.tlc.internal.cache;

import org.jspecify.annotations.Nullable;
import tla2sany.semantic.OpDefNode;
import tlc2.value.impl.Value;
import util.UniqueString;

/** What the operator at one place in the spec means, worked out the first time it is evaluated. */
sealed interface Site {
  /** Sites that need no further data. */
  enum Simple implements Site {
    /** Nothing is known in advance. */
    OTHER,
    /** A parameter, a bound variable or a definition of a {@code LET}. */
    LOCAL,
    /** A built-in operator that looks at the next state. */
    PRIMING,
    /** {@code f[x]}. */
    APPLICATION,
    /** {@code UNION}. */
    UNION,
    /** The union of two sets. */
    CUP
  }

  /** A constant, or a definition that TLC evaluated at start. */
  record Constant(Value value) implements Site {}

  /** A variable of the root module. */
  record Variable(UniqueString name) implements Site {}

  /**
   * A definition applied.
   *
   * @param closed whether its body needs no binding but its parameters
   * @param memo for a definition without parameters
   * @param calls for one with parameters
   */
  record Call(OpDefNode definition, boolean closed, @Nullable Memo memo, @Nullable CallMemo calls)
      implements Site {}
}
