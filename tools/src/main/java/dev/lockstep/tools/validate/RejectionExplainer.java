package dev.lockstep.tools.validate;

import dev.lockstep.io.InputException;
import dev.lockstep.replay.Difference;
import dev.lockstep.tools.tlc.Instance;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.Signature;
import dev.lockstep.tools.tlc.Transition;
import dev.lockstep.tools.validate.Rejection.Blocked;
import dev.lockstep.trace.Change;
import dev.lockstep.trace.Step;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Works out why the search could not get past an entry.
 *
 * @param logged the number of entries in the log; further ones go round its loop
 */
record RejectionExplainer(Model model, Moves moves, int index, int logged) {
  private static final int MOST_CALLS = 4;
  private static final int CALL_WIDTH = 20;
  private static final int MOST_OBSTACLES = 3;
  private static final int MOST_STARTS = 10_000;

  /** A way to take the entry, and how it then differs from the log. */
  private record Miss(Node from, Node to, List<Difference> differences) {}

  static Rejection ofStart(Model model, Log log) {
    List<Difference> nearest =
        model.initialStates(Map.of()).stream()
            .limit(MOST_STARTS)
            .map(state -> log.start().differences(state, null, true))
            .min(Comparator.comparingInt(List::size))
            .orElse(List.of());
    String problem = "the spec has no such initial state; the nearest differs in";
    return new Rejection(0, log.name(), "", problem, nearest, List.of(), List.of());
  }

  Rejection explain(List<Node> witnesses) {
    Entry entry = moves.entries().get(index);
    List<Miss> misses = new ArrayList<>();
    for (Node from : witnesses) {
      for (Node taken : moves.take(index, from)) {
        boolean settles = moves.settlesBeforeLooking(index, from, taken);
        Node to = settles ? moves.settle(index, taken, () -> {}) : taken;
        misses.add(new Miss(from, to, entry.observation().differences(to.state(), null, true)));
      }
    }
    return misses.stream()
        .min(Comparator.comparingInt(miss -> miss.differences().size()))
        .map(this::otherState)
        .orElseGet(() -> notTaken(witnesses.get(0).state()));
  }

  private Rejection notTaken(ModelState state) {
    Entry entry = moves.entries().get(index);
    List<Instance> instances = entry.instances(model, state);
    String problem;
    if (entry.step().refused()) {
      problem = "the log has it refused, but the spec enables it";
    } else if (instances.isEmpty()) {
      problem = "these arguments are not among those that the spec gives this action here";
    } else {
      problem = "the spec disables this step";
    }
    return reject(problem, List.of(), blocked(instances), state);
  }

  private Rejection otherState(Miss miss) {
    List<Transition> steps = miss.to().since(miss.from());
    if (steps.isEmpty() || steps.get(0).refused()) {
      String problem = "no step of the spec makes this change";
      return reject(problem, miss.differences(), List.of(), miss.from().state());
    }
    Transition own = steps.get(0);
    String problem = "the spec can take " + call(own.instance());
    if (steps.size() > 1) {
      List<Instance> rest = steps.stream().skip(1).map(Transition::instance).toList();
      problem += ", and then " + calls(rest, 3 * MOST_CALLS);
    }
    List<Blocked> obstacles = new ArrayList<>();
    miss.differences().stream()
        .findFirst()
        .flatMap(first -> assignment(steps, miss.to().state(), first))
        .ifPresent(obstacles::add);
    if (moves.settled()) {
      obstacles.addAll(blocked(model.internal(miss.to().state(), miss.to().cause())));
    }
    return reject(
        problem + ", but to another state", miss.differences(), obstacles, miss.from().state());
  }

  /** The conjunct that rules out the logged value, in the last step that touches its variable. */
  private Optional<Blocked> assignment(List<Transition> steps, ModelState end, Difference at) {
    String variable = at.variable();
    Transition culprit = steps.get(0);
    for (Transition step : steps) {
      culprit = step.after().shares(variable, step.before()) ? culprit : step;
    }
    Instance instance = culprit.instance();
    Value logged = at.actual();
    try {
      return logged == null
          ? Optional.empty()
          : model
              .explain(
                  instance,
                  Map.of(
                      variable,
                      new Change(Change.Kind.PUT, variable, at.path(), logged)
                          .applyTo(end.variable(variable))))
              .map(obstacle -> new Blocked(call(instance), obstacle));
    } catch (InputException shapeless) {
      // The logged value has no place in the variable, or is none that TLC can hold.
      return Optional.empty();
    }
  }

  /** One for each conjunct, since the instances of an action tend to fail alike. */
  private List<Blocked> blocked(List<Instance> instances) {
    List<Blocked> found = new ArrayList<>();
    Set<String> places = new LinkedHashSet<>();
    for (int i = 0; i < instances.size() && found.size() < MOST_OBSTACLES; i++) {
      Instance instance = instances.get(i);
      model
          .explain(instance, Map.of())
          .filter(obstacle -> places.add(obstacle.place()))
          .ifPresent(obstacle -> found.add(new Blocked(call(instance), obstacle)));
    }
    return found;
  }

  private Rejection reject(
      String problem, List<Difference> differences, List<Blocked> obstacles, ModelState state) {
    Entry entry = moves.entries().get(index);
    return new Rejection(
        entry.number(),
        entry.position(),
        index < logged ? entry.step().call() : "the loop cannot go round",
        problem + caveat(),
        differences,
        obstacles,
        allowed(entry, state));
  }

  /** The search is complete only up to the values that it can list. */
  private String caveat() {
    boolean leftOpen =
        moves.entries().subList(0, index + 1).stream()
            .anyMatch(entry -> entry.readings().stream().anyMatch(it -> leavesOpen(entry, it)));
    return leftOpen && model.defines("FullNext")
        ? " (an argument that the log leaves out may have been tried only with NEXT's values)"
        : "";
  }

  private boolean leavesOpen(Entry entry, Entry.Reading reading) {
    Signature definition = reading.definition();
    return entry.lossy()
        || definition.parameters().size() > reading.arguments().size()
        || !model.actionsUnder(definition).equals(List.of(definition.name()));
  }

  /** A line for each action that is enabled, starting with the one logged. */
  private List<String> allowed(Entry entry, ModelState state) {
    Set<String> actions = new LinkedHashSet<>();
    entry.readings().forEach(reading -> actions.addAll(model.actionsUnder(reading.definition())));
    actions.addAll(model.info().parameters().keySet());
    List<String> lines = new ArrayList<>();
    for (String action : actions) {
      try {
        List<Instance> enabled =
            model.matching(state, action, Map.of()).stream()
                .filter(instance -> !model.outcomes(instance).isEmpty())
                .toList();
        if (!enabled.isEmpty()) {
          lines.add(calls(enabled, MOST_CALLS));
        }
      } catch (InputException unlisted) {
        lines.add(action + ", perhaps: TLC cannot list its instances");
      }
    }
    return lines;
  }

  private static String calls(List<Instance> instances, int most) {
    List<String> all = instances.stream().map(RejectionExplainer::call).distinct().toList();
    int shown = Math.max(1, Math.min(most, most * CALL_WIDTH / all.get(0).length()));
    return all.stream().limit(shown).collect(Collectors.joining(", "))
        + (all.size() > shown ? " and " + (all.size() - shown) + " more" : "");
  }

  private static String call(Instance instance) {
    return new Step(instance.action(), instance.arguments(), List.of()).call();
  }
}
