package dev.lockstep.conformance.internal.search;

import dev.lockstep.node.Vertex;
import java.util.Random;
import java.util.Set;

/** Draws the rest of a plan. */
interface Grower {
  /** Goes on until the plan has so many rounds, or their worth of events. */
  Plan grow(int depth);

  /** Has the others go on without the vertex that made the target deliver this anchor. */
  void hide(Draft trigger, Vertex.Ref anchor);

  /** {@code anchors} are where the target has had them in this setting; their ids mean nothing. */
  static Grower after(Plan start, Cast cast, Set<Vertex.Ref> anchors, Random random) {
    return start.setting().form().hasEvents()
        ? new EventGrower(start, cast, random)
        : new RoundGrower(start, cast, anchors, random);
  }
}
