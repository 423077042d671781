package dev.lockstep.conformance.internal.run;

import dev.lockstep.conformance.internal.child.ChildFault;
import dev.lockstep.conformance.internal.judge.Fault;
import dev.lockstep.conformance.internal.play.Adapter;
import dev.lockstep.conformance.internal.search.Trial;
import dev.lockstep.io.SafeText;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words what an implementation throws. */
final class Thrown {
  private static final int FRAMES_SHOWN = 6;
  private static final int TEXT_LIMIT = 2000;

  private Thrown() {}

  /** The fault that something thrown out of a node stands for. */
  static Fault asFault(Throwable thrown) {
    if (thrown instanceof Fault fault) {
      return fault;
    } else if (thrown instanceof ChildFault child) {
      return new Fault(Fault.Kind.CRASHED, child.key(), child.problem(), null);
    }
    String problem = "it threw " + describe(thrown) + frames(thrown.getStackTrace());
    Throwable cause = thrown.getCause();
    if (cause != null) {
      problem += "\ncaused by " + describe(cause) + frames(cause.getStackTrace());
    }
    // Not the place: the JVM drops the stack of an exception that it has thrown often.
    return new Fault(Fault.Kind.CRASHED, "threw " + thrown.getClass().getName(), problem, thrown);
  }

  private static String describe(Throwable thrown) {
    return SafeText.abbreviate(thrown.toString(), TEXT_LIMIT);
  }

  /** The top of a stack, as far as it is the node's. */
  static String frames(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .takeWhile(frame -> !isHarness(frame.getClassName()))
        .limit(FRAMES_SHOWN)
        .map(frame -> "\n  at " + frame)
        .collect(Collectors.joining());
  }

  private static boolean isHarness(String name) {
    return Stream.of(Adapter.class, Run.class, Trial.class)
        .anyMatch(type -> name.startsWith(type.getPackageName()));
  }
}
