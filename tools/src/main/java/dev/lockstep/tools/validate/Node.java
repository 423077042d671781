package dev.lockstep.tools.validate;

import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.Transition;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A state that the spec can be in, with the way there. Not a record, whose generated methods would
 * recurse along the whole way.
 */
final class Node {
  private final @Nullable Node parent;
  private final int entry;
  private final List<Transition> steps;
  private final ModelState state;
  private final @Nullable Transition cause;

  private Node(
      @Nullable Node parent,
      int entry,
      List<Transition> steps,
      ModelState state,
      @Nullable Transition cause) {
    this.parent = parent;
    this.entry = entry;
    this.steps = steps;
    this.state = state;
    this.cause = cause;
  }

  static Node at(ModelState initial) {
    return new Node(null, -1, List.of(), initial, null);
  }

  /** {@code index} is that of the entry for which the step is taken. */
  Node thenExternal(int index, Transition step) {
    return new Node(this, index, List.of(step), step.after(), step);
  }

  Node thenInternal(int index, List<Transition> more) {
    return more.isEmpty()
        ? this
        : new Node(this, index, more, more.get(more.size() - 1).after(), cause);
  }

  /** Where the way here stood once this many entries were done. */
  Node after(int entries) {
    Node node = this;
    while (node.entry >= entries && node.parent != null) {
      node = node.parent;
    }
    return node;
  }

  ModelState state() {
    return state;
  }

  /** The latest external step. */
  @Nullable Transition cause() {
    return cause;
  }

  ModelState initial() {
    Node node = this;
    while (node.parent != null) {
      node = node.parent;
    }
    return node.state;
  }

  /** The transitions since an ancestor, or since the start. */
  List<Transition> since(@Nullable Node ancestor) {
    Deque<Transition> path = new ArrayDeque<>();
    for (Node node = this; node != null && node != ancestor; node = node.parent) {
      for (int i = node.steps.size() - 1; i >= 0; i--) {
        path.addFirst(node.steps.get(i));
      }
    }
    return List.copyOf(path);
  }
}
