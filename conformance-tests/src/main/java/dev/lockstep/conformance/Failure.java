package dev.lockstep.conformance;

import dev.lockstep.trace.State;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where and how an implementation failed a trace. Text that does not apply is "". Text may come
 * from the trace or the node, so escape it for wherever it is shown.
 *
 * @param cause a short key, such as {@code anchors missing}, that failures of one kind share
 *     whatever their trace, step and node
 * @param step counted in external steps from 1; 0 is the initial state
 * @param call the step in words, such as {@code Advance(p = 2)}
 * @param process the node at fault; 0 if there is none, as with a spec adapter
 * @param part what differs, such as {@code dag} or {@code anchors}
 * @param problem what is wrong, in a line or a few
 * @param reasons what the spec says about its decisions in this step
 * @param before the node's last few calls, oldest first
 * @param view all that the node showed at the failure: its own entry of each of the spec's
 *     variables, as far as it could still be asked; and as {@code made}, any vertices that nodes
 *     made unlike the spec's
 * @param stderr the last of what a child process wrote there during the trace
 */
public record Failure(
    Kind kind,
    String cause,
    long step,
    String call,
    int process,
    String part,
    String expected,
    String actual,
    String problem,
    List<String> reasons,
    List<String> before,
    State view,
    String stderr,
    @Nullable Throwable thrown) {

  /** The ways to fail. */
  public enum Kind {
    /** It did something that the level does not allow. */
    DIVERGED,
    /** It threw, exited, or broke the wire protocol. */
    CRASHED,
    /** A step took longer than the time limit. */
    HUNG
  }

  public Failure {
    reasons = List.copyOf(reasons);
    before = List.copyOf(before);
  }
}
