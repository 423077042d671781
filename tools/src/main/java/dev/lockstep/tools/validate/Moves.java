package dev.lockstep.tools.validate;

import dev.lockstep.tools.tlc.Instance;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.Transition;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;

/**
 * What the spec may do for each entry of a log.
 *
 * @param settled whether internal actions run to completion before the next external step, rather
 *     than at any time
 */
record Moves(Model model, List<Entry> entries, boolean settled) {

  /** The nodes in which an entry's own step has been taken. */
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
      return outcomes.isEmpty() ? List.of(refusal(index, instances, from)) : List.of();
    }
    List<Node> taken = new ArrayList<>();
    for (Transition outcome : outcomes) {
      taken.add(
          isInternal(outcome.action())
              ? from.thenInternal(index, List.of(outcome))
              : from.thenExternal(index, outcome));
    }
    if (entry.mayStutter()) {
      // Every spec allows a step that changes nothing.
      taken.add(from);
    }
    return taken;
  }

  private static Node refusal(int index, List<Instance> instances, Node from) {
    return instances.isEmpty()
        ? from
        : from.thenExternal(index, new Transition(instances.get(0), from.state(), true));
  }

  /** Whether internal actions run to completion between an entry's step and its observation. */
  boolean settlesBeforeLooking(int index, Node from, Node taken) {
    // After a refusal or a stutter nothing is due.
    return standsAlone(index) && !taken.equals(from) && !entries.get(index).step().refused();
  }

  /** Whether they do so once the observation has held. */
  boolean settlesAfterLooking(int index) {
    return settled && isInternal(index) && !isInternal(index + 1);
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
  List<Node> skip(int index, Node from) {
    List<Node> next = new ArrayList<>();
    for (Instance instance : model.internal(from.state(), settled ? from.cause() : null)) {
      model
          .outcomes(instance)
          .forEach(outcome -> next.add(from.thenInternal(index, List.of(outcome))));
    }
    return next;
  }

  /** An external entry, whose observation is therefore of the settled state. */
  private boolean standsAlone(int index) {
    return settled && !isInternal(index) && !isInternal(index + 1);
  }

  /**
   * Runs internal actions to completion by the first choice each time.
   *
   * @param onChoice is told if they could have run otherwise
   */
  Node settle(int index, Node node, Runnable onChoice) {
    Transition cause = node.cause();
    if (cause == null) {
      return node;
    }
    Transition resumed = new Transition(cause.instance(), node.state(), false);
    ToIntFunction<List<Transition>> first =
        steps -> {
          if (steps.size() > 1) {
            onChoice.run();
          }
          return 0;
        };
    return node.thenInternal(
        index, model.settle(resumed, model.info().internalOrderMatters(), first));
  }

  /** The nodes that the next step of settling may lead to; none once it is done. */
  List<Node> settleOneStep(int index, Node node) {
    Transition cause = Objects.requireNonNull(node.cause());
    return model.internalSteps(node.state(), cause, model.info().internalOrderMatters()).stream()
        .map(step -> node.thenInternal(index, List.of(step)))
        .toList();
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
