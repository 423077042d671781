package dev.lockstep.tools.walk;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.Instance;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelInfo;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.Transition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** Picks an enabled action by its weight, then one of its enabled instances uniformly. */
public final class RandomStrategy implements Strategy {
  @Override
  public String name() {
    return "random";
  }

  @Override
  public Walk walk(Model model, Job job) {
    RandomGenerator random = job.random();
    ModelState initial = model.initial(random);
    ModelInfo info = model.info();
    long[] weights = new long[info.externalActions().size() + 1];
    for (int i = 0; i < info.externalActions().size(); i++) {
      weights[i] = info.weight(info.externalActions().get(i));
    }
    long refusalWeight = info.hasAttempts() ? info.weight(ModelInfo.ATTEMPTS) : 0;
    List<Move> moves = new ArrayList<>();
    ModelState state = initial;
    try {
      Optional<Ending> ending = job.ending(model, state, 0);
      while (ending.isEmpty()) {
        // No two refusals in a row, or a deadlock would pass for an endless run of them.
        boolean justRefused = !moves.isEmpty() && moves.get(moves.size() - 1).external().refused();
        weights[weights.length - 1] = justRefused ? 0 : refusalWeight;
        Optional<Transition> step = choose(model, state, weights.clone(), random);
        if (step.isEmpty()) {
          return new Walk(initial, moves, Ending.STUCK);
        }
        Move move = Move.settle(model, step.get(), random);
        moves.add(move);
        state = move.after();
        ending = job.ending(model, state, moves.size());
      }
      return new Walk(initial, moves, ending.get());
    } catch (InputException e) {
      return Walk.broken(initial, moves, e);
    }
  }

  /** Draws without replacement, so only the actions drawn are ever evaluated. */
  private static Optional<Transition> choose(
      Model model, ModelState state, long[] weights, RandomGenerator random) {
    List<String> actions = model.info().externalActions();
    long total = 0;
    for (long weight : weights) {
      total += weight;
    }
    while (total > 0) {
      int drawn = 0;
      for (long ticket = random.nextLong(total); ticket >= weights[drawn]; drawn++) {
        ticket -= weights[drawn];
      }
      Optional<Transition> step =
          drawn == actions.size()
              ? any(model.attempts(state), model::refuse, random)
              : any(model.instances(state, actions.get(drawn)), i -> model.fire(i, random), random);
      if (step.isPresent()) {
        return step;
      }
      total -= weights[drawn];
      weights[drawn] = 0;
    }
    return Optional.empty();
  }

  /** Tries instances in random order until one gives a transition. */
  public static Optional<Transition> any(
      List<Instance> instances,
      Function<Instance, Optional<Transition>> attempt,
      RandomGenerator random) {
    int[] order = new int[instances.size()];
    for (int i = 0; i < order.length; i++) {
      order[i] = i;
    }
    for (int left = order.length; left > 0; left--) {
      int drawn = left == 1 ? 0 : random.nextInt(left);
      Optional<Transition> step = attempt.apply(instances.get(order[drawn]));
      if (step.isPresent()) {
        return step;
      }
      order[drawn] = order[left - 1];
    }
    return Optional.empty();
  }
}
