package dev.lockstep.conformance;

import dev.lockstep.conformance.internal.ChildFault;
import dev.lockstep.io.SafeText;
import dev.lockstep.trace.State;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ends a trace: what went wrong, before it is placed at a step. */
final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int FRAMES_SHOWN = 6;
  private static final int TEXT_LIMIT = 2000;

  private final Failure.Kind kind;
  private final String key;
  private final String problem;
  private int process;
  private String part = "";
  private String expected = "";
  private String actual = "";

  Fault(Failure.Kind kind, String key, String problem, @Nullable Throwable thrown) {
    super(problem, thrown, false, false);
    this.kind = kind;
    this.key = key;
    this.problem = problem;
  }

  static Fault diverged(String key, String problem) {
    return new Fault(Failure.Kind.DIVERGED, key, problem, null);
  }

  /** The fault that something thrown out of a node stands for. */
  static Fault of(Throwable thrown) {
    if (thrown instanceof Fault fault) {
      return fault;
    } else if (thrown instanceof ChildFault child) {
      return new Fault(Failure.Kind.CRASHED, child.key(), child.problem(), null);
    }
    String problem = "it threw " + describe(thrown) + frames(thrown.getStackTrace());
    Throwable cause = thrown.getCause();
    if (cause != null) {
      problem += "\ncaused by " + describe(cause) + frames(cause.getStackTrace());
    }
    // Not the place: the JVM drops the stack of an exception that it has thrown often.
    return new Fault(Failure.Kind.CRASHED, "threw " + thrown.getClass().getName(), problem, thrown);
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
    return Stream.of(NodePlayer.class, OrdererPlayer.class, ProtocolRun.class, SpecRun.class)
        .anyMatch(type -> name.startsWith(type.getName()));
  }

  Fault on(int node) {
    process = node;
    return this;
  }

  Fault in(String where) {
    part = where;
    return this;
  }

  Fault comparing(String spec, String node) {
    expected = spec;
    actual = node;
    return this;
  }

  /** The same difference, with more to say about it and so another key. */
  Fault qualified(String keySuffix, String sentence) {
    return new Fault(kind, key + keySuffix, (problem + "\n" + sentence).strip(), getCause())
        .on(process)
        .in(part)
        .comparing(expected, actual);
  }

  String problem() {
    return problem;
  }

  String part() {
    return part;
  }

  int process() {
    return process;
  }

  Failure at(
      long step,
      String call,
      List<String> reasons,
      List<String> before,
      State view,
      String stderr) {
    return new Failure(
        kind,
        key,
        step,
        call,
        process,
        part,
        expected,
        actual,
        problem,
        reasons,
        before,
        view,
        stderr,
        getCause());
  }
}
