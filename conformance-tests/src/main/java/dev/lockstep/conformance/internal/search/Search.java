package dev.lockstep.conformance.internal.search;

import dev.lockstep.conformance.internal.judge.Fault;
import dev.lockstep.node.Vertex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;

/** Tries one DAG after another, steered by what the target did with those before. */
public final class Search {
  private static final int HEALS_EVERY = 64;
  private static final long LEAST_CALLS_FOR_SHORTER = 80_000;
  private static final long MOST_CALLS_FOR_SHORTER = 200_000;
  private static final int SMALL_ENOUGH = 18;
  private static final int VENUES = 12;

  /** Deployed code collects garbage from round 50 or 60 on. */
  private static final int DEEP = 80;

  private static final int DEEP_EVERY = 256;
  private static final double LEAST_REACH = 5;
  private static final int MOST_REACHES = 5;
  private static final double MOST_REACH = 30;

  private final Prober prober;
  private final Settings settings;
  private final Random random;
  private final Corpus corpus = new Corpus();
  private final List<Venue> venues = new ArrayList<>();
  private long trials;
  private int ceiling = Integer.MAX_VALUE;

  /** About how many rounds it takes the target to deliver. */
  private double reach = LEAST_REACH;

  /** A setting, and the positions at which the target has had anchors in it. */
  private record Venue(Setting setting, Set<Vertex.Ref> anchors) {}

  public Search(Prober prober, Settings settings, long seed) {
    this.prober = prober;
    this.settings = settings;
    this.random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** Tries one more DAG. */
  public Optional<Witness> step() {
    trials++;
    boolean heals =
        prober.requires(Extra.PROGRESS) ? trials % 4 == 1 : trials % HEALS_EVERY == HEALS_EVERY / 4;
    if (heals || trials % DEEP_EVERY == 0) {
      Cast cast = Cast.draw(settings.form(), prober.hasWholeNodes(), random);
      Plan plan = fresh(venue(), cast, heals ? depth() : DEEP);
      return prober
          .draw(plan, heals ? Trial.Mode.HEAL : Trial.Mode.MAKE, orders(), random)
          .finding()
          .map(Witness::new);
    }
    return steer().finding().map(Witness::new);
  }

  private Trial steer() {
    Corpus.Entry parent = random.nextInt(4) == 0 ? null : corpus.pick(random).orElse(null);
    return parent == null ? explore() : exploit(parent);
  }

  /**
   * Shrinks a witness, and then searches a while for the same failure in fewer rounds: taking
   * things out of a DAG cannot move a failure to an earlier wave that has another shape.
   */
  public Witness smallest(Witness found, long callsToShrink) {
    Witness best = found.shrunk(prober, callsToShrink);
    Fault fault = best.account().fault();
    if (settings.form().hasEvents() || best.heals() || fault.kind() == Fault.Kind.HUNG) {
      return best;
    }
    long calls =
        Math.min(MOST_CALLS_FOR_SHORTER, LEAST_CALLS_FOR_SHORTER + 4 * prober.tally().calls());
    Search again = new Search(prober.afresh(), settings, trials);
    while (best.plan().drafts().size() > SMALL_ENOUGH
        && again.prober.tally().calls() + again.prober.tally().dags() < calls) {
      again.ceiling =
          Math.max(1, best.plan().drafts().stream().mapToInt(Draft::round).max().orElseThrow() - 1);
      Finding other = again.steer().finding().orElse(null);
      if (other != null && other.fault().kind() == Fault.Kind.HUNG) {
        break;
      } else if (other != null && other.fault().key().equals(fault.key())) {
        Witness small = new Witness(other).shrunk(prober, callsToShrink);
        best = small.plan().drafts().size() < best.plan().drafts().size() ? small : best;
        calls -= LEAST_CALLS_FOR_SHORTER / 8;
      }
    }
    return best;
  }

  private Trial explore() {
    Venue venue = venue();
    Cast cast = Cast.draw(settings.form(), prober.hasWholeNodes(), random);
    Trial trial = prober.draw(fresh(venue, cast, depth()), Trial.Mode.MAKE, orders(), random);
    int most =
        trial.outputs().all().stream()
            .mapToInt(output -> output.deliveries().size())
            .max()
            .orElse(0);
    reach =
        Math.max(
            LEAST_REACH, Math.min(MOST_REACH, reach * (most == 0 ? 1.15 : most == 1 ? 1 : 0.95)));
    corpus.learn(trial, cast, venue.anchors());
    return trial;
  }

  private Trial exploit(Corpus.Entry parent) {
    Cast cast =
        random.nextInt(3) == 0
            ? parent.cast().redrawn(settings.form(), prober.hasWholeNodes(), random)
            : parent.cast();
    Mutations mutations =
        new Mutations(
            parent, cast, depth(), Math.min(ceiling, (int) (MOST_REACHES * reach)), random);
    int how = random.nextInt(8);
    Trial trial =
        switch (how) {
          case 0 -> prober.draw(mutations.rewired(), Trial.Mode.MAKE, orders(), random);
          case 1, 2 -> prober.draw(mutations.regrown(), Trial.Mode.MAKE, orders(), random);
          default -> prober.split(mutations.hidden(), parent.evidence(), random);
        };
    corpus.learn(trial, cast, parent.anchors());
    return trial;
  }

  private Plan fresh(Venue venue, Cast cast, int depth) {
    return Grower.after(empty(venue.setting(), random), cast, venue.anchors(), random).grow(depth);
  }

  private int depth() {
    return Math.min(ceiling, (int) (reach * (1 + random.nextDouble())));
  }

  /** Whole nodes have had an order each in making the DAG. */
  private int orders() {
    return prober.hasWholeNodes() ? 1 : 2 + random.nextInt(2);
  }

  /** A setting is used a few times over, since its leaders can be contested once they are known. */
  private Venue venue() {
    if (!venues.isEmpty() && random.nextBoolean()) {
      return venues.get(random.nextInt(venues.size()));
    } else if (venues.size() == VENUES) {
      venues.remove(0);
    }
    venues.add(new Venue(settings.draw(random), new HashSet<>()));
    return venues.get(venues.size() - 1);
  }

  static Plan empty(Setting setting, Random random) {
    return new Plan(setting, setting.minority(random), List.of());
  }
}
