package dev.lockstep.tools.tlc.internal.step;

import dev.lockstep.tools.tlc.internal.evaluate.Binder;
import dev.lockstep.tools.tlc.internal.evaluate.Hop;
import dev.lockstep.tools.tlc.internal.spec.Reads;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.SemanticNode;
import tlc2.tool.Action;
import tlc2.tool.TLCState;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;

/** One way from a relation down to an action. */
public final class Route {
  private final String action;
  private final List<FormalParamNode> params;
  private final List<Hop> hops;
  private final Action body;
  private int fixedHops;
  private @Nullable List<Context> fixedContexts;

  Route(String action, List<FormalParamNode> params, List<Hop> hops, Action body) {
    this.action = action;
    this.params = params;
    this.hops = hops;
    this.body = body;
  }

  public String action() {
    return action;
  }

  /** The action's parameters that take values, as opposed to operators. */
  public List<FormalParamNode> params() {
    return params;
  }

  List<Hop> hops() {
    return hops;
  }

  /** What TLC fires once the hops have bound every name. */
  public Action body() {
    return body;
  }

  /** Follows the whole route, taking the hops that no state affects only the first time. */
  void follow(Binder binder) {
    if (fixedContexts == null) {
      Tool tool = binder.tool();
      fixedHops = (int) hops.stream().takeWhile(hop -> isFixed(tool, hop)).count();
      List<Context> contexts = new ArrayList<>();
      new Binder(tool, TLCState.Empty, null, contexts::add)
          .follow(hops.subList(0, fixedHops), 0, Context.Empty);
      fixedContexts = contexts;
    }
    for (Context context : fixedContexts) {
      binder.follow(hops, fixedHops, context);
    }
  }

  private static boolean isFixed(Tool tool, Hop hop) {
    Stream<? extends SemanticNode> parts;
    if (hop instanceof Hop.Exists exists) {
      parts = Stream.of(exists.quantifier().getBdedQuantBounds());
    } else if (hop instanceof Hop.Call call) {
      parts = call.args().stream();
    } else {
      return false;
    }
    return parts.allMatch(part -> Reads.of(tool, part).isConstant());
  }
}
