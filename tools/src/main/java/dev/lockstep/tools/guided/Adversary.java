package dev.lockstep.tools.guided;

import dev.lockstep.tools.guided.Traits.Label;
import dev.lockstep.tools.tlc.Instance;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.Transition;
import dev.lockstep.tools.walk.Move;
import dev.lockstep.tools.walk.RandomStrategy;
import dev.lockstep.value.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/** One schedule: its own weights for the actions, and its own instances to hold back. */
final class Adversary {
  private static final long NEVER = Long.MAX_VALUE;

  private final Model model;
  private final Traits traits;
  private final Actions actions;
  private final RandomGenerator random;
  private final double[] weights;
  private final Holds holds;
  private final Map<Call, List<Label>> labels = new HashMap<>();
  private long now;
  private long nextRelease = NEVER;
  private boolean justRefused = true;

  private record Call(String action, Map<String, Value> arguments) {}

  /** Takes over after {@code now} steps. If nothing is held, the weights too are the model's. */
  Adversary(
      Model model, Traits traits, Actions actions, RandomGenerator random, Holds holds, long now) {
    this.model = model;
    this.traits = traits;
    this.actions = actions;
    this.random = random;
    this.weights = holds.isCalm() ? actions.baseWeights() : actions.variedWeights(random);
    this.holds = holds;
    this.now = now;
  }

  /**
   * Now and then tries a refusal or a step that changes nothing, and returns it if it is wanted.
   * Such a step fits anywhere, so it need not wait for luck.
   */
  Optional<Transition> probe(ModelState state, Predicate<Transition> wanted) {
    int action = random.nextInt(weights.length);
    if (!actions.isIdle(action) || actions.weight(action) == 0) {
      return Optional.empty();
    }
    Optional<Transition> step =
        action == actions.count()
            ? refuse(state)
            : RandomStrategy.any(instances(state, action), it -> model.fire(it, random), random);
    step = step.filter(wanted);
    justRefused = step.map(Transition::refused).orElse(justRefused);
    return step;
  }

  /** The next external step; none only if the spec enables none. */
  Optional<Transition> choose(ModelState state) {
    now++;
    Optional<Transition> step = draw(state, true);
    // With nothing else to do, time passes until a hold ends. So holds delay, and never block.
    while (step.isEmpty() && nextRelease != NEVER) {
      now = nextRelease;
      step = draw(state, false);
    }
    for (int i = 0; step.isEmpty() && i < actions.count(); i++) {
      int action = (int) ((now + i) % actions.count());
      step = RandomStrategy.any(instances(state, action), it -> model.fire(it, random), random);
    }
    justRefused = step.isPresent() && step.get().refused();
    return step;
  }

  /** An external step with the internal ones that follow it. */
  Move settle(Transition external) {
    return Move.settle(model, external, random);
  }

  /**
   * Draws actions by weight until one has a free and enabled instance. Refusals and steps that
   * change nothing get the first draw only, or they would fill every wait.
   */
  private Optional<Transition> draw(ModelState state, boolean mayIdle) {
    nextRelease = NEVER;
    double[] left = weights.clone();
    boolean first = mayIdle;
    for (int action = pick(left); action >= 0; action = pick(left)) {
      left[action] = 0;
      if (first || !actions.isIdle(action)) {
        Optional<Transition> step = action == actions.count() ? refuse(state) : take(state, action);
        if (step.isPresent()) {
          return step;
        }
      }
      first = false;
    }
    return Optional.empty();
  }

  private Optional<Transition> refuse(ModelState state) {
    return justRefused
        ? Optional.empty()
        : RandomStrategy.any(model.attempts(state), model::refuse, random);
  }

  private Optional<Transition> take(ModelState state, int action) {
    Optional<Transition> step =
        RandomStrategy.any(instances(state, action), this::fireIfFree, random);
    step.ifPresent(taken -> actions.observe(action, taken));
    return step;
  }

  private List<Instance> instances(ModelState state, int action) {
    return model.instances(state, actions.name(action));
  }

  private Optional<Transition> fireIfFree(Instance instance) {
    Call call = new Call(instance.action(), instance.arguments());
    List<Label> known = labels.get(call);
    if (known != null) {
      // It was enabled before and is still on the menu, so most likely it is only held.
      return isHeld(known) ? Optional.empty() : model.fire(instance, random);
    }
    Optional<Transition> step = model.fire(instance, random);
    if (step.isEmpty()) {
      return step;
    }
    List<Label> fresh = traits.of(instance);
    labels.put(call, fresh);
    return isHeld(fresh) ? Optional.empty() : step;
  }

  private boolean isHeld(List<Label> of) {
    long until = holds.heldUntil(of, now);
    if (until > now) {
      nextRelease = Math.min(nextRelease, until);
    }
    return until > now;
  }

  private int pick(double[] left) {
    double total = 0;
    for (double weight : left) {
      total += weight;
    }
    double ticket = random.nextDouble() * total;
    int last = -1;
    for (int i = 0; i < left.length && ticket >= 0; i++) {
      last = left[i] > 0 ? i : last;
      ticket -= left[i];
    }
    return last;
  }
}
