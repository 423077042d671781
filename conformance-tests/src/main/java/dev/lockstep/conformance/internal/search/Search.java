package dev.lockstep.conformance.internal.search;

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
  private static final int VENUES = 12;

  /** Deployed code collects garbage from round 50 or 60 on. */
  private static final int DEEP = 80;

  private static final int DEEP_EVERY = 256;
  private static final double LEAST_REACH = 6;
  private static final double MOST_REACH = 30;

  private final Prober prober;
  private final Settings settings;
  private final Random random;
  private final Corpus corpus = new Corpus();
  private final List<Venue> venues = new ArrayList<>();
  private long trials;

  /** About how many rounds it takes the target to deliver twice. */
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
    boolean deep = trials % DEEP_EVERY == 0;
    int depth = deep ? DEEP : (int) (reach * (1 + random.nextDouble()));
    Corpus.Entry parent =
        heals || deep || random.nextInt(3) == 0 ? null : corpus.pick(random).orElse(null);
    Venue venue = parent == null ? venue() : new Venue(parent.plan().setting(), parent.anchors());
    Set<Vertex.Ref> anchors = venue.anchors();
    Plan start = parent == null ? empty(venue.setting(), random) : parent.plan();
    Cast cast =
        parent == null
            ? Cast.draw(start.setting().form(), prober.hasWholeNodes(), random)
            : parent.cast();
    Plan plan =
        parent == null
            ? Grower.after(start, cast, anchors, random).grow(depth)
            : mutate(parent, depth);
    Trial trial =
        prober.draw(
            plan,
            heals ? Trial.Mode.HEAL : Trial.Mode.MAKE,
            prober.hasWholeNodes() ? 2 : 3,
            random);
    if (trial.finding().isEmpty() && !heals && !deep) {
      corpus.learn(trial, cast, anchors);
      int most =
          trial.outputs().all().stream()
              .mapToInt(output -> output.deliveries().size())
              .max()
              .orElse(0);
      reach =
          parent != null
              ? reach
              : Math.max(
                  LEAST_REACH,
                  Math.min(MOST_REACH, reach * (most < 2 ? 1.1 : most > 2 ? 0.95 : 1)));
    }
    return trial.finding().map(Witness::new);
  }

  /** A setting is used a few times over, since its leaders can be contested once they are known. */
  private Venue venue() {
    if (!venues.isEmpty() && random.nextInt(3) > 0) {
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

  private Plan mutate(Corpus.Entry parent, int depth) {
    Plan plan = parent.plan();
    boolean events = plan.setting().form().hasEvents();
    int how = random.nextInt(8);
    if (how == 0) {
      return rewired(plan);
    }
    // The past up to a delivery stays and the future hides it, or the anchor is contested afresh.
    boolean hides = how <= 3;
    int keep =
        hides
            ? parent.trigger().round() - random.nextInt(2)
            : how <= 5
                ? parent.anchor().round()
                : random.nextInt(-1, Math.max(0, parent.trigger().round()));
    Plan start = plan.keeping(draft -> draft.round() <= keep);
    Grower grower = Grower.after(start, parent.cast(), parent.anchors(), random);
    if (hides) {
      grower.hide(parent.trigger(), parent.anchor());
    }
    int kept = events ? start.drafts().size() / (2 * plan.setting().size()) : keep;
    return grower.grow(Math.min(Math.max(depth, kept + (int) reach), 3 * (int) reach));
  }

  /** A few vertices link another vertex from about the same time. */
  private Plan rewired(Plan plan) {
    List<Draft> drafts = new ArrayList<>(plan.drafts());
    for (int edits = random.nextInt(1, 5); edits > 0; edits--) {
      int place = random.nextInt(drafts.size());
      Draft draft = drafts.get(place);
      List<Vertex.Ref> parents = new ArrayList<>(draft.vertex().parents());
      Draft other = drafts.get(Math.max(0, place - 1 - random.nextInt(2 * plan.setting().size())));
      if (parents.size() > 1
          && other.round() < draft.round()
          && !parents.contains(other.vertex().ref())) {
        parents.set(random.nextInt(1, parents.size()), other.vertex().ref());
        drafts.set(place, draft.withParents(parents, draft.vertex().weakParents()));
      }
    }
    return plan.with(drafts);
  }
}
