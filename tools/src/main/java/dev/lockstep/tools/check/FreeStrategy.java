package dev.lockstep.tools.check;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelInfo;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.Transition;
import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.Move;
import dev.lockstep.tools.walk.RandomStrategy;
import dev.lockstep.tools.walk.Strategy;
import dev.lockstep.tools.walk.Walk;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A random walk in which internal actions compete with the others, and so are often put off. */
final class FreeStrategy implements Strategy {
  /** Each walk draws one of these weights for each internal action: from tardy to prompt. */
  private static final int[] INTERNAL_WEIGHTS = {20, 100, 1000};

  /** A tardy walk may never reach the goal, and each step costs more than the one before. */
  private static final int MOST_STEPS = 1500;

  @Override
  public String name() {
    return "free";
  }

  @Override
  public Walk walk(Model model, Job job) {
    RandomGenerator random = job.random();
    ModelState initial = model.initial(random);
    Map<String, Integer> weights = weights(model.info(), random);
    List<Move> moves = new ArrayList<>();
    ModelState state = initial;
    try {
      Optional<Ending> ending = job.ending(model, state, 0);
      while (ending.isEmpty() && moves.size() < MOST_STEPS) {
        Optional<Transition> step = choose(model, state, weights, random);
        if (step.isEmpty()) {
          return new Walk(initial, moves, Ending.STUCK);
        }
        moves.add(new Move(step.get(), List.of()));
        state = step.get().after();
        ending = job.ending(model, state, moves.size());
      }
      return new Walk(initial, moves, ending.orElse(Ending.GAVE_UP));
    } catch (InputException e) {
      return Walk.broken(initial, moves, e);
    }
  }

  private static Map<String, Integer> weights(ModelInfo info, RandomGenerator random) {
    Map<String, Integer> weights = new LinkedHashMap<>();
    info.externalActions().forEach(action -> weights.put(action, info.weight(action)));
    for (String action : info.internalActions().stream().sorted().toList()) {
      weights.put(action, INTERNAL_WEIGHTS[random.nextInt(INTERNAL_WEIGHTS.length)]);
    }
    return weights;
  }

  /** Actions race with exponential delays, which is a weighted draw without replacement. */
  private static Optional<Transition> choose(
      Model model, ModelState state, Map<String, Integer> weights, RandomGenerator random) {
    Map<String, Double> delays = new LinkedHashMap<>();
    weights.forEach((action, weight) -> delays.put(action, random.nextExponential() / weight));
    List<String> order = new ArrayList<>(delays.keySet());
    order.sort(Comparator.comparing(action -> delays.getOrDefault(action, 0.0)));
    for (String action : order) {
      Optional<Transition> step =
          RandomStrategy.any(model.instances(state, action), i -> model.fire(i, random), random);
      if (step.isPresent()) {
        return step;
      }
    }
    return Optional.empty();
  }
}
