package dev.lockstep.tools.shrink;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.tools.walk.Walk;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * Delta debugging over a trace's external steps. TLC runs every candidate again, from the last
 * state it shares with the best so far, and steps that have become disabled drop out. At the end no
 * single step can be left out.
 */
public final class Shrinker {
  private final Model model;
  private final Oracle oracle;
  private final IntConsumer progress;
  private final String name;
  private final ModelState initial;
  private final Header header;
  private List<Rerun> best = List.of();

  private Shrinker(Model model, Trace trace, Oracle oracle, IntConsumer progress) {
    this.model = model;
    this.oracle = oracle;
    this.progress = progress;
    name = trace.name();
    List<ModelState> starts = model.initialStates(trace.header().initial().variables());
    if (starts.isEmpty()) {
      throw new InputException(name + ": it does not start in an initial state of the spec");
    }
    initial = starts.get(0);
    long steps = trace.steps().stream().filter(step -> !trace.header().isInternal(step)).count();
    header = model.info().header(initial).withMeta("shrunkFrom", steps + " steps");
  }

  /**
   * Shrinks a trace whose steps name their actions and arguments.
   *
   * @param progress is told the length of the best trace so far after each candidate
   */
  public static Recording shrink(Model model, Trace trace, Oracle oracle, IntConsumer progress) {
    Shrinker shrinker = new Shrinker(model, trace, oracle, progress);
    List<List<Step>> scripts = new ArrayList<>();
    for (Step step : trace.steps()) {
      if (!model.info().internalActions().contains(step.action())) {
        scripts.add(new ArrayList<>(List.of(step)));
      } else if (!scripts.isEmpty()) {
        scripts.get(scripts.size() - 1).add(step);
      }
    }
    if (!shrinker.attempt(0, scripts)) {
      throw new InputException(
          trace.name()
              + ": it no longer fails once TLC has run its steps again. Either the trace is not"
              + " from this spec, or the implementation does not fail the same way each time");
    }
    return shrinker.minimise();
  }

  private Recording minimise() {
    removeGroups();
    for (int chunk = Integer.highestOneBit(best.size()); chunk > 1; chunk /= 2) {
      removeChunks(chunk);
    }
    int before;
    do {
      before = best.size();
      removeChunks(1);
    } while (best.size() < before);
    Walk walk = new Walk(initial, best.stream().map(Rerun::move).toList(), Ending.DEPTH);
    return Recording.of(model, walk, name, header);
  }

  /** A whole action, or all that concerns one process: such steps are far apart but go together. */
  private void removeGroups() {
    Set<Object> groups = new LinkedHashSet<>();
    best.forEach(rerun -> groups.addAll(groupsOf(rerun)));
    for (Object group : groups) {
      List<Rerun> current = best;
      remove(i -> groupsOf(current.get(i)).contains(group));
    }
  }

  private static List<Object> groupsOf(Rerun rerun) {
    List<Object> groups = new ArrayList<>(List.of(rerun.recorded().action()));
    rerun.recorded().arguments().values().stream().findFirst().ifPresent(groups::add);
    return groups;
  }

  /** From the end, since later steps depend on earlier ones and keep them from going. */
  private void removeChunks(int size) {
    for (int end = best.size(); end > 0; end = Math.min(end - size, best.size())) {
      int last = end;
      remove(i -> i >= last - size && i < last);
    }
  }

  private void remove(IntPredicate doomed) {
    int first = 0;
    while (first < best.size() && !doomed.test(first)) {
      first++;
    }
    List<List<Step>> rest = new ArrayList<>();
    for (int i = first; i < best.size(); i++) {
      if (!doomed.test(i)) {
        rest.add(best.get(i).script());
      }
    }
    // A bare prefix cannot fail, because the best trace fails only at its last step.
    if (!rest.isEmpty()) {
      attempt(first, rest);
    }
  }

  /** Tries a prefix of the best trace followed by these steps, and keeps it if it fails. */
  private boolean attempt(int prefix, List<List<Step>> rest) {
    List<Rerun> candidate = new ArrayList<>(best.subList(0, prefix));
    for (List<Step> script : rest) {
      ModelState state =
          candidate.isEmpty() ? initial : candidate.get(candidate.size() - 1).move().after();
      Rerun.of(model, state, script).ifPresent(candidate::add);
    }
    OptionalLong failing =
        candidate.size() == prefix ? OptionalLong.empty() : oracle.failingStep(trace(candidate));
    if (failing.isPresent()) {
      // One step stays even if the initial state is at fault: an empty trace checks nothing.
      int length = (int) Math.max(1, Math.min(failing.getAsLong(), candidate.size()));
      best = List.copyOf(candidate.subList(0, length));
    }
    progress.accept(best.size());
    return failing.isPresent();
  }

  private Trace trace(List<Rerun> steps) {
    return new Trace(name, header, steps.stream().flatMap(step -> step.lines().stream()).toList());
  }
}
