package dev.lockstep.tools.guided;

import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelInfo;
import dev.lockstep.tools.tlc.Transition;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The external actions by number, with refusals after the last, and what a search learns of them.
 */
final class Actions {
  /**
   * An action with less than this share of the weight is a disturbance, not the protocol's work.
   */
  private static final double RARE = 0.03;

  private final Model model;
  private final List<String> names;
  private final double[] weights;
  private final boolean[] rare;

  /** Off for the whole trace: a fault that is merely rare comes sooner or later, and stays. */
  private final boolean[] shunned;

  private final boolean[] taken;
  private final boolean[] changesState;

  Actions(Model model, RandomGenerator random) {
    ModelInfo info = model.info();
    this.model = model;
    this.names = info.externalActions();
    this.weights = new double[names.size() + 1];
    for (int i = 0; i < names.size(); i++) {
      weights[i] = info.weight(names.get(i));
    }
    weights[names.size()] = info.hasAttempts() ? info.weight(ModelInfo.ATTEMPTS) : 0;
    double total = Arrays.stream(weights).sum();
    this.rare = new boolean[weights.length];
    this.shunned = new boolean[weights.length];
    for (int i = 0; i < weights.length; i++) {
      rare[i] = weights[i] < RARE * total;
      shunned[i] = rare[i] && random.nextInt(3) == 0;
    }
    this.taken = new boolean[weights.length];
    this.changesState = new boolean[weights.length];
    taken[names.size()] = true;
  }

  int count() {
    return names.size();
  }

  String name(int action) {
    return names.get(action);
  }

  double weight(int action) {
    return weights[action];
  }

  double[] baseWeights() {
    return weights.clone();
  }

  /** Each weight scaled up or down; a rare action is sometimes off, and sometimes common. */
  double[] variedWeights(RandomGenerator random) {
    double[] varied = new double[weights.length];
    for (int i = 0; i < varied.length; i++) {
      double most = rare[i] && !isIdle(i) ? 24 : 3;
      boolean off = shunned[i] || (rare[i] && random.nextBoolean());
      varied[i] = off ? 0 : weights[i] * Holds.between(random, 1 / 3.0, most);
    }
    return varied;
  }

  /** Whether every step of this action so far, and there was one, has changed nothing. */
  boolean isIdle(int action) {
    return taken[action] && !changesState[action];
  }

  void observe(int action, Transition step) {
    taken[action] = true;
    if (!changesState[action]) {
      changesState[action] = !model.describe(step, List.of()).changes().isEmpty();
    }
  }
}
