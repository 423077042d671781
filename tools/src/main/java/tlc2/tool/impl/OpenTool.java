package tlc2.tool.impl;

import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.SemanticNode;
import tlc2.tool.Action;
import tlc2.tool.IActionItemList;
import tlc2.tool.INextStateFunctor;
import tlc2.tool.TLCState;
import tlc2.tool.coverage.CostModel;
import tlc2.util.Context;
import tlc2.value.impl.Value;
import util.FilenameToStream;

/**
 * TLC's evaluator, open to a subclass. It stands here because the methods that any subclass must
 * implement name a package-private type. All it does is pass them on to TLC's own code.
 */
public abstract class OpenTool extends Tool {
  private static final long serialVersionUID = 1L;

  protected OpenTool(String module, String config, FilenameToStream resolver) {
    super(module, config, resolver);
  }

  @Override
  protected final TLCState getNextStates(
      Action action,
      SemanticNode pred,
      ActionItemList acts,
      Context c,
      TLCState s0,
      TLCState s1,
      INextStateFunctor nss,
      CostModel cm) {
    return getNextStatesImpl(action, pred, acts, c, s0, s1, nss, cm);
  }

  @Override
  protected final TLCState getNextStatesAppl(
      Action action,
      OpApplNode pred,
      ActionItemList acts,
      Context c,
      TLCState s0,
      TLCState s1,
      INextStateFunctor nss,
      CostModel cm) {
    return getNextStatesApplImpl(action, pred, acts, c, s0, s1, nss, cm);
  }

  @Override
  protected final TLCState processUnchanged(
      Action action,
      SemanticNode pred,
      ActionItemList acts,
      Context c,
      TLCState s0,
      TLCState s1,
      INextStateFunctor nss,
      CostModel cm) {
    return processUnchangedImpl(action, pred, acts, c, s0, s1, nss, cm);
  }

  @Override
  public final TLCState enabled(
      SemanticNode pred, IActionItemList acts, Context c, TLCState s0, TLCState s1, CostModel cm) {
    return enabledImpl(pred, (ActionItemList) acts, c, s0, s1, cm);
  }

  @Override
  protected final TLCState enabledAppl(
      OpApplNode pred, ActionItemList acts, Context c, TLCState s0, TLCState s1, CostModel cm) {
    return enabledApplImpl(pred, acts, c, s0, s1, cm);
  }

  @Override
  protected final TLCState enabledUnchanged(
      SemanticNode pred, ActionItemList acts, Context c, TLCState s0, TLCState s1, CostModel cm) {
    return enabledUnchangedImpl(pred, acts, c, s0, s1, cm);
  }

  @Override
  protected final Value setSource(SemanticNode expr, Value value) {
    return value;
  }
}
