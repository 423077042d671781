package dev.lockstep.tools.tlc.internal.step;

import dev.lockstep.tools.tlc.Signature;
import dev.lockstep.tools.tlc.internal.evaluate.Hop;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.FormalParamNode;
import tlc2.tool.Action;

/** One way from a relation down to an action. */
public final class Route {
  private final List<Frame> frames;
  private final Frame action;
  private final List<Hop> hops;
  private final Action body;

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
}
