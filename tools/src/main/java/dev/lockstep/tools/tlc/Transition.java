package dev.lockstep.tools.tlc;

/**
 * An instance that was taken, or one that was refused and left the state as it was.
 *
 * @param refused whether the spec disables the instance
 */
public record Transition(Instance instance, ModelState after, boolean refused) {
  public ModelState before() {
    return instance.state();
  }

  public String action() {
    return instance.action();
  }
}
