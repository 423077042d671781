package dev.lockstep.tools.tlc.internal.cache;

import org.jspecify.annotations.Nullable;
import tla2sany.semantic.SemanticNode;
import tlc2.tool.TLCState;
import tlc2.tool.coverage.CostModel;
import tlc2.util.Context;
import tlc2.value.impl.LazyValue;
import tlc2.value.impl.Value;

/**
 * An unevaluated argument that also remembers its value under a prime. The bundled TLC evaluates it
 * afresh at each use there, which takes time exponential in the depth of the definitions.
 */
final class Thunk extends LazyValue {
  private static final long serialVersionUID = 1L;

  private transient @Nullable TLCState primedState;
  private long primedAt;
  private transient @Nullable Value primedValue;

  Thunk(SemanticNode expression, Context context) {
    super(expression, context, CostModel.DO_NOT_RECORD);
  }

  /** TLC assigns to the next state as it goes, so a value holds for one priming only. */
  @Nullable Value primed(TLCState state, long priming) {
    return state == primedState && priming == primedAt ? primedValue : null;
  }

  void rememberPrimed(TLCState state, long priming, Value value) {
    primedState = state;
    primedAt = priming;
    primedValue = value;
  }
}
