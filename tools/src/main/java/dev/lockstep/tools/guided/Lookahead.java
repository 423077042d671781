package dev.lockstep.tools.guided;

import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.Move;
import dev.lockstep.tools.walk.Walk;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The making of one trace, by looking ahead: several adversaries each play on from the end of the
 * trace, the trace follows the best as far as its rarest situation, and they start again from
 * there.
 */
final class Lookahead {
  /** How far a branch looks, as a share of the horizon. */
  private static final double SIGHT = 0.45;

  /** Hostile schedules may stall a protocol for ever; this many horizons on, they give way. */
  private static final int PATIENCE = 2;

  private static final int MOST_BRANCHES = 12;

  /** Without a goal to measure by, holds are no longer than suits a trace of this length. */
  private static final int LONGEST_HORIZON = 2_000;

  private final Model model;
  private final Job job;
  private final RandomGenerator random;
  private final Traits traits;
  private final Actions actions;
  private final Tally tally = new Tally();
  private final ModelState initial;
  private final List<Move> moves = new ArrayList<>();

  Lookahead(Model model, Job job) {
    this.model = model;
    this.job = job;
    this.random = job.random();
    this.traits = new Traits(model);
    this.actions = new Actions(model, random);
    this.initial = model.initial(random);
  }

  /** Shares about {@code effort} steps among the branches, so that longer runs get fewer. */
  Walk walk(int effort) {
    int horizon = horizon();
    int sight = 1 + (int) (SIGHT * horizon);
    int width =
        model.info().situations().isEmpty() ? 0 : Math.min(effort / (2 * horizon), MOST_BRANCHES);
    LongHolds longHolds = new LongHolds(random, horizon);
    Branch best = branch(horizon, longHolds);
    while (best.ending().isEmpty()) {
      boolean givesWay = job.seeksGoal(model.info()) && moves.size() >= PATIENCE * horizon;
      best = givesWay ? branch(0, longHolds) : width == 0 ? branch(horizon, longHolds) : best;
      best.grow(sight);
      for (int i = 0; i < width && !givesWay; i++) {
        Branch other = branch(horizon, longHolds);
        other.grow(sight);
        best = other.worth() > best.worth() ? other : best;
      }
      moves.addAll(
          best.commit(givesWay || width == 0 ? sight : Math.max(best.peak(), 1 + sight / 3)));
    }
    return new Walk(initial, moves, best.ending().orElseThrow(), best.error());
  }

  /**
   * The steps that an undisturbed run takes to the goal. It also shows which situations are cheap.
   */
  private int horizon() {
    Job toGoal = model.info().hasGoal() ? new Job(job.seed(), job.index(), null) : job;
    int most = job.depth() == null ? Job.MOST_STEPS : Math.min(job.depth(), LONGEST_HORIZON);
    Branch calm =
        new Branch(model, toGoal, adversary(0, new LongHolds(random, 0)), tally, initial, 0);
    calm.grow(most);
    return Math.max(1, calm.length());
  }

  private Branch branch(int horizon, LongHolds longHolds) {
    ModelState state = moves.isEmpty() ? initial : moves.get(moves.size() - 1).after();
    return new Branch(model, job, adversary(horizon, longHolds), tally, state, moves.size());
  }

  private Adversary adversary(int horizon, LongHolds longHolds) {
    return new Adversary(
        model, traits, actions, random, new Holds(random, horizon, longHolds), moves.size());
  }
}
