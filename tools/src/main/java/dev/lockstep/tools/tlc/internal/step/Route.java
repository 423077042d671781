package dev.lockstep.tools.tlc.internal.step;

import dev.lockstep.tools.tlc.Signature;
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
  private final List<Frame> frames;
  private final Frame action;
  private final List<Hop> hops;
  private final Action body;
  private int fixedHops;
  private @Nullable List<Context> fixedContexts;

  /**
   * A definition on the way.
   *
   * @param aliases its name without the instances entered before it, and any that it overrides
   */
  record Frame(Signature signature, List<String> aliases, List<FormalParamNode> params) {}

  /** The frames run from the relation to the action. */
  Route(List<Frame> frames, List<Hop> hops, Action body) {
    this.frames = frames;
    this.action = frames.get(frames.size() - 1);
    this.hops = hops;
    this.body = body;
  }

  public String action() {
    return action.signature().name();
  }

  /** The action's parameters that take values, as opposed to operators. */
  public List<FormalParamNode> params() {
    return action.params();
  }

  public Signature signature() {
    return action.signature();
  }

  List<Frame> frames() {
    return frames;
  }

  /** The same way with the name and parameters of a definition on it; null if that is not. */
  @Nullable Route seenFrom(Signature definition) {
    if (signature().equals(definition)) {
      return this;
    }
    for (int i = frames.size() - 2; i >= 0; i--) {
      if (frames.get(i).signature().equals(definition)) {
        return new Route(frames.subList(0, i + 1), hops, body);
      }
    }
    return null;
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
