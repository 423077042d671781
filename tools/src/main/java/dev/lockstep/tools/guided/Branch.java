package dev.lockstep.tools.guided;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.Transition;
import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.Move;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One way in which a trace might go on, under one adversary. */
final class Branch {
  private final Model model;
  private final Job job;
  private final Adversary adversary;
  private final Tally tally;
  private final List<Move> moves = new ArrayList<>();
  private final Map<String, Integer> hits = new LinkedHashMap<>();
  private ModelState state;
  private int before;
  private @Nullable Ending ending;
  private @Nullable InputException error;

  /** Starts in the state that the first {@code before} steps of the trace lead to. */
  Branch(Model model, Job job, Adversary adversary, Tally tally, ModelState state, int before) {
    this.model = model;
    this.job = job;
    this.adversary = adversary;
    this.tally = tally;
    this.state = state;
    this.before = before;
  }

  /** Walks on until the branch has this many moves, or ends. */
  void grow(int length) {
    try {
      ending = ending != null ? ending : job.ending(model, state, steps()).orElse(null);
      while (ending == null && moves.size() < length) {
        Optional<Transition> step = adversary.probe(state, this::isNews);
        step = step.isPresent() ? step : adversary.choose(state);
        ending = step.isEmpty() ? Ending.STUCK : take(step.get());
      }
    } catch (InputException e) {
      ending = Ending.BROKEN;
      error = e;
    }
  }

  private boolean isNews(Transition step) {
    return !model
        .situations(step, name -> tally.isMissing(name) && !hits.containsKey(name))
        .isEmpty();
  }

  private @Nullable Ending take(Transition external) {
    Move move = adversary.settle(external);
    moves.add(move);
    state = move.after();
    for (Transition step : move.transitions()) {
      for (String name :
          model.situations(step, it -> tally.isWanted(it) && !hits.containsKey(it))) {
        hits.put(name, moves.size());
        tally.encounter(name);
      }
    }
    return job.ending(model, state, steps()).orElse(null);
  }

  int length() {
    return moves.size();
  }

  private int steps() {
    return before + moves.size();
  }

  /** A dead end is taken last, and an error in the spec first, so that it gets reported. */
  double worth() {
    double total = ending == Ending.STUCK ? -1 : ending == Ending.BROKEN ? Double.MAX_VALUE : 0;
    for (String name : hits.keySet()) {
      total += tally.worth(name);
    }
    return total;
  }

  /** The number of moves up to the rarest situation, from which others are then sought. */
  int peak() {
    int peak = 0;
    double most = 0;
    for (Map.Entry<String, Integer> hit : hits.entrySet()) {
      if (tally.worth(hit.getKey()) > most) {
        most = tally.worth(hit.getKey());
        peak = hit.getValue();
      }
    }
    return peak;
  }

  /** Hands the first moves over to the trace. The rest stays a candidate for what follows. */
  List<Move> commit(int most) {
    int count = Math.min(most, moves.size());
    List<Move> committed = List.copyOf(moves.subList(0, count));
    moves.subList(0, count).clear();
    before += count;
    hits.replaceAll((name, at) -> at - count);
    hits.entrySet().stream()
        .filter(hit -> hit.getValue() <= 0)
        .forEach(it -> tally.keep(it.getKey()));
    hits.values().removeIf(at -> at <= 0);
    return committed;
  }

  /** Why the trace is over, once all of this branch is in it. */
  Optional<Ending> ending() {
    return moves.isEmpty() ? Optional.ofNullable(ending) : Optional.empty();
  }

  @Nullable InputException error() {
    return error;
  }
}
