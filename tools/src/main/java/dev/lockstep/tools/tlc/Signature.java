package dev.lockstep.tools.tlc;

import java.util.List;

/**
 * A definition that a recorded step may name: an action, or one through which actions are reached.
 *
 * @param name with the instances that it lies in, as in {@code Q!Put}, where that is needed
 * @param parameters those that take values, as opposed to operators
 */
public record Signature(String name, List<String> parameters) {

  /** A name without the instances that it lies in. */
  public static String bare(String name) {
    return name.substring(name.lastIndexOf('!') + 1);
  }

  @Override
  public String toString() {
    return name + "(" + String.join(", ", parameters) + ")";
  }
}
