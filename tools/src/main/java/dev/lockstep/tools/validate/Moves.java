package dev.lockstep.tools.validate;

import dev.lockstep.tools.tlc.Instance;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.Transition;
import java.util.ArrayList;
import java.util.List;

/**
 * What the spec may do for each entry of a log.
 *
 * @param settled whether internal actions run to completion before the next external step, rather
 *     than at any time
 */
record Moves(Model model, List<Entry> entries, boolean settled) {

  /** The nodes in which an entry has been taken and is yet to be compared. */
  List<Node> take(int index, Node from) {
    Entry entry = entries.get(index);
    List<Instance> instances = entry.instances(model, from.state());
    List<Transition> outcomes = new ArrayList<>();
    for (Instance instance : instances) {
      if (!settled || entry.internal() || !isInternal(instance.action())) {
        outcomes.addAll(model.outcomes(instance));
      }
    }
    if (entry.step().refused()) {
      return outcomes.isEmpty() ? List.of(refusal(instances, from)) : List.of();
    }
    List<Node> taken = new ArrayList<>();
    for (Transition outcome : outcomes) {
      Node node =
          isInternal(outcome.action())
              ? from.thenInternal(List.of(outcome))
              : from.thenExternal(outcome);
      taken.add(standsAlone(index) ? settle(node) : node);
    }
    if (!entry.step().isNamed()) {
      // Every spec allows a step that changes nothing.
      taken.add(from);
    }
    return taken;
  }

  private static Node refusal(List<Instance> instances, Node from) {
    return instances.isEmpty()
        ? from
        : from.thenExternal(new Transition(instances.get(0), from.state(), true));
  }

  /** The node from which to take the next entry, once this one's observation has held. */
  Node finish(int index, Node node) {
    return settled && entries.get(index).internal() && !isInternal(index + 1) ? settle(node) : node;
  }

  /** Whether steps that the log leaves out may come just before an entry. */
  boolean maySkipBefore(int index) {
    return hasInternalActions() && (!settled || isInternal(index));
  }

  /** Whether they may come between an entry's own step and what it observes. */
  boolean maySkipAfter(int index) {
    return hasInternalActions() && !standsAlone(index);
  }

  /** The nodes that one internal step leads to. */
  List<Node> skip(Node from) {
    List<Node> next = new ArrayList<>();
    for (Instance instance : model.internal(from.state(), settled ? from.cause() : null)) {
      model.outcomes(instance).forEach(outcome -> next.add(from.thenInternal(List.of(outcome))));
    }
    return next;
  }

  /** An external entry, whose observation is therefore of the settled state. */
  private boolean standsAlone(int index) {
    return settled && !isInternal(index) && !isInternal(index + 1);
  }

  private Node settle(Node node) {
    Transition cause = node.cause();
    if (cause == null) {
      return node;
    }
    return node.thenInternal(
        model.settle(new Transition(cause.instance(), node.state(), false), null));
  }

  private boolean isInternal(int index) {
    return index < entries.size() && entries.get(index).internal();
  }

  private boolean isInternal(String action) {
    return model.info().internalActions().contains(action);
  }

  private boolean hasInternalActions() {
    return !model.info().internalActions().isEmpty();
  }
}
