package dev.lockstep.conformance.internal.judge;

import org.jspecify.annotations.Nullable;

/** Ends a trace: what went wrong, before it is placed at a step. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The public kinds of failure, by the same names. */
  public enum Kind {
    DIVERGED,
    CRASHED,
    HUNG
  }

  private final Kind kind;
  private final String key;
  private final String problem;
  private int process;
  private int other;
  private String part = "";
  private String expected = "";
  private String actual = "";

  public Fault(Kind kind, String key, String problem, @Nullable Throwable thrown) {
    super(problem, thrown, false, false);
    this.kind = kind;
    this.key = key;
    this.problem = problem;
  }

  public static Fault diverged(String key, String problem) {
    return new Fault(Kind.DIVERGED, key, problem, null);
  }

  public Fault on(int node) {
    process = node;
    return this;
  }

  public Fault in(String where) {
    part = where;
    return this;
  }

  public Fault comparing(String spec, String node) {
    expected = spec;
    actual = node;
    return this;
  }

  /** The same difference, with more to say about it and so another key. */
  public Fault qualified(String keySuffix, String sentence) {
    return new Fault(kind, key + keySuffix, (problem + "\n" + sentence).strip(), getCause())
        .on(process)
        .against(other)
        .in(part)
        .comparing(expected, actual);
  }

  /** Says that what is expected is another node's output, and not the spec's. */
  public Fault against(int node) {
    other = node;
    return this;
  }

  public int other() {
    return other;
  }

  public String problem() {
    return problem;
  }

  public String part() {
    return part;
  }

  public int process() {
    return process;
  }

  public Kind kind() {
    return kind;
  }

  public String key() {
    return key;
  }

  public String expected() {
    return expected;
  }

  public String actual() {
    return actual;
  }
}
