package dev.lockstep.tools.guided;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.Transition;
import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.Move;
import dev.lockstep.tools.walk.Walk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The making of one trace, by hill climbing: keep the start of the best run, finish it under a new
 * adversary, and take the result if it reaches more. A situation is worth the less, the more of the
 * runs have come across it.
 */
final class Search {
  /** A hostile schedule may stall a protocol for ever; this many horizons on, it gives way. */
  private static final int PATIENCE = 3;

  private final Model model;
  private final Job job;
  private final RandomGenerator random;
  private final Traits traits;
  private final Actions actions;
  private final Map<String, Integer> encounters = new HashMap<>();
  private int horizon;

  Search(Model model, Job job) {
    this.model = model;
    this.job = job;
    this.random = job.random();
    this.traits = new Traits(model);
    this.actions = new Actions(model);
  }

  Walk best(int tries) {
    Run best = extend(start(), 0);
    horizon = horizonOf(best.walk());
    if (model.info().situations().isEmpty() && !best.isBroken()) {
      return extend(start(), 0).walk();
    }
    for (int i = 0; i < tries && !best.isBroken(); i++) {
      Run run = i == 0 ? extend(start(), 0) : extend(best, cut(best));
      if (run.isBroken() || isBetter(run, best)) {
        best = run;
      }
    }
    return best.walk();
  }

  private Run start() {
    return new Run(new Walk(model.initial(random), List.of(), Ending.DEPTH), Map.of());
  }

  /** Holds are scaled to the way to the goal, however long a trace was asked for. */
  private int horizonOf(Walk calm) {
    int steps = 0;
    while (steps < calm.moves().size() && !model.atGoal(calm.moves().get(steps).after())) {
      steps++;
    }
    return Math.max(steps, Math.min(calm.moves().size(), 10) + 1);
  }

  /** Either right after a rare situation, to keep it and build on it, or anywhere. */
  private int cut(Run run) {
    int cut = random.nextInt(run.length() * 2 / 3 + 1);
    if (random.nextBoolean()) {
      double total = 0;
      for (Map.Entry<String, Integer> situation : run.reached().entrySet()) {
        double worth = worth(situation.getKey());
        total += worth;
        if (situation.getValue() < run.length() && random.nextDouble() * total < worth) {
          cut = situation.getValue();
        }
      }
    }
    return cut;
  }

  private boolean isBetter(Run run, Run than) {
    return run.isComplete() == than.isComplete() ? worth(run) > worth(than) : run.isComplete();
  }

  private double worth(Run run) {
    double total = 0;
    for (String situation : run.reached().keySet()) {
      total += worth(situation);
    }
    return total;
  }

  private double worth(String situation) {
    double count = encounters.getOrDefault(situation, 1);
    return 1 / (count * count);
  }

  /** The first moves of a run, then new ones to the end. */
  private Run extend(Run base, int kept) {
    ModelState initial = base.walk().initial();
    List<Move> moves = new ArrayList<>(base.walk().moves().subList(0, kept));
    Map<String, Integer> reached = new LinkedHashMap<>(base.reached());
    reached.values().removeIf(at -> at > kept);
    try {
      Ending ending = walk(kept == 0 ? initial : moves.get(kept - 1).after(), moves, reached);
      return new Run(new Walk(initial, moves, ending), reached);
    } catch (InputException e) {
      return new Run(Walk.broken(initial, moves, e), reached);
    }
  }

  private Ending walk(ModelState from, List<Move> moves, Map<String, Integer> reached) {
    ModelState state = from;
    Adversary adversary = adversary(moves.size());
    int handover = moves.size() + horizon;
    Optional<Ending> ending = job.ending(model, state, moves.size());
    while (ending.isEmpty()) {
      if (horizon > 0 && moves.size() >= handover) {
        adversary = adversary(moves.size());
        handover += horizon;
      }
      Optional<Transition> step = adversary.choose(state);
      if (step.isEmpty()) {
        return Ending.STUCK;
      }
      Move move = Move.settle(model, step.get());
      moves.add(move);
      note(move, moves.size(), reached);
      state = move.after();
      ending = job.ending(model, state, moves.size());
    }
    return ending.get();
  }

  private Adversary adversary(int steps) {
    boolean givesWay = job.seeksGoal(model.info()) && steps >= PATIENCE * horizon;
    return new Adversary(model, traits, actions, random, givesWay ? 0 : horizon);
  }

  private void note(Move move, int at, Map<String, Integer> reached) {
    for (Transition step : move.transitions()) {
      for (String situation : model.situations(step, name -> !reached.containsKey(name))) {
        reached.put(situation, at);
        encounters.merge(situation, 1, Integer::sum);
      }
    }
  }
}
