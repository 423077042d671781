package dev.lockstep.conformance.internal.play;

import dev.lockstep.conformance.internal.script.Move;
import dev.lockstep.node.Part;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One process of the implementation, as the harness drives it. */
interface Player {
  /**
   * Performs an external step.
   *
   * @param lines the step, then the internal ones that follow it in the spec
   */
  void perform(List<Move> lines);

  /** A part that the adapter has declared, other than what is delivered. */
  @Nullable Object show(Part part);

  void close();
}
