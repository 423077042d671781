package dev.lockstep.tools.tlc.internal.cache;

import org.jspecify.annotations.Nullable;
import tla2sany.semantic.OpDefNode;
import tlc2.value.impl.Value;
import util.UniqueString;

/** What is known in advance about the operator at one place in the spec. */
sealed interface Site {
  /** Sites that need no further data. */
  enum Simple implements Site {
    /** Nothing: the place is TLC's alone. */
    OTHER,
    /** A parameter, a bound variable or a definition of a {@code LET}. */
    LOCAL,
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

  /** A prime on a pure expression. */
  record Prime(PrimedCall call) implements Site {}

  /**
   * A state function applied: a definition whose value follows from its arguments and the state.
   *
   * @param strict for each parameter, whether its argument may be evaluated before the body
   */
  record Call(OpDefNode definition, boolean[] strict, @Nullable Memo memo) implements Site {}
}
