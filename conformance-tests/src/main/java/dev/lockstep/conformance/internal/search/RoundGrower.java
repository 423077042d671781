package dev.lockstep.conformance.internal.search;

import dev.lockstep.conformance.internal.search.Draft.Origin;
import dev.lockstep.node.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Grows a DAG round by round, with slow processes, contested vertices and forks. */
final class RoundGrower implements Grower {
  private static final int MOST_CONTESTS = 2;
  private static final double SHUNNED = 100;

  private final Plan start;
  private final Setting setting;
  private final Form form;
  private final Cast cast;
  private final Set<Vertex.Ref> anchors;
  private final Random random;
  private final List<Draft> drafts;
  private final List<Contest> contests = new ArrayList<>();
  private final double density;
  private final double weakLinks;
  private final double slowness;
  private final double absence;
  private final int wave;
  private Set<Integer> slow = Set.of();
  private int slowUntil;
  private int hiddenUntil = -1;
  private int slowAfter = -1;
  private int lastId;
  private boolean closeIds;

  private record Option(Draft draft, double cost) {}

  RoundGrower(Plan start, Cast cast, Set<Vertex.Ref> anchors, Random random) {
    this.start = start;
    this.setting = start.setting();
    this.form = setting.form();
    this.cast = cast;
    this.anchors = anchors;
    this.random = random;
    this.drafts = new ArrayList<>();
    this.wave = spacing(anchors);
    this.density = Cast.oneOf(random, 0, 0, 0.2, 0.6);
    this.weakLinks = form.shape().weakLinks() ? Cast.oneOf(random, 0, 0, 0.15, 0.6) : 0;
    this.slowness = Cast.oneOf(random, 0, 0, 0.3, 0.8);
    this.absence = Cast.oneOf(random, 0, 0, 0, 0.2);
  }

  /** The fewest rounds between two anchors. */
  private static int spacing(Set<Vertex.Ref> anchors) {
    int[] rounds = anchors.stream().mapToInt(Vertex.Ref::round).distinct().sorted().toArray();
    return IntStream.range(1, rounds.length).map(i -> rounds[i] - rounds[i - 1]).min().orElse(1);
  }

  @Override
  public void hide(Draft trigger, Vertex.Ref anchor) {
    hiddenUntil = trigger.round();
    slowAfter = random.nextInt(3) == 0 ? anchor.round() + 1 : hiddenUntil;
    slow = Set.of(trigger.creator());
    slowUntil = trigger.round() + random.nextInt(1, 4 + 2 * wave);
    contests.add(Contest.lost(anchor, trigger.round() + random.nextInt(wave + 2), random));
  }

  @Override
  public Plan grow(int depth) {
    Map<Integer, List<Draft>> kept =
        start.drafts().stream().collect(Collectors.groupingBy(Draft::round));
    int top = start.drafts().stream().mapToInt(Draft::round).max().orElse(-1);
    int whole = hiddenUntil < 0 ? top : contests.get(0).target().round() - 1;
    List<Draft> before = List.of();
    for (int round = form.firstRound();
        round < form.firstRound() + depth || round <= top;
        round++) {
      if (round > Math.max(top, hiddenUntil)) {
        changeWeather(round, before);
      }
      List<Draft> given = kept.getOrDefault(round, List.of());
      given.forEach(draft -> contests.forEach(contest -> contest.note(draft)));
      before = round <= whole ? given : round(round, before, given);
      drafts.addAll(before);
    }
    return start.with(drafts);
  }

  private void changeWeather(int round, List<Draft> before) {
    if (round > slowUntil) {
      slow = random.nextDouble() < slowness ? setting.minority(random) : Set.of();
      slowUntil = round + random.nextInt(slow.isEmpty() ? 2 : 4 + wave);
    }
    contests.removeIf(contest -> contest.isOver(round));
    List<Draft> favoured =
        before.stream()
            .filter(d -> anchors.contains(new Vertex.Ref(0, d.creator(), d.round())))
            .toList();
    List<Draft> forged = before.stream().filter(draft -> draft.origin() == Origin.FORGED).toList();
    if (favoured.isEmpty() && !forged.isEmpty() && random.nextDouble() < cast.disowns()) {
      // A vertex that its own creator turns from becomes a straggler only if most others do too.
      favoured = forged;
    }
    List<Draft> targets = favoured.isEmpty() ? before : favoured;
    double chance =
        favoured.isEmpty()
            ? (contests.isEmpty() ? 0.4 : 0.05) / wave
            : contests.isEmpty() ? 0.85 : 0.4;
    if (!targets.isEmpty() && random.nextDouble() < chance) {
      if (contests.size() == MOST_CONTESTS) {
        contests.remove(0);
      }
      contests.add(
          new Contest(targets.get(random.nextInt(targets.size())).vertex().ref(), wave, random));
    }
  }

  /** A Byzantine process that has a vertex in the round already gives it a rival, if it can. */
  private List<Draft> round(int round, List<Draft> before, List<Draft> given) {
    List<Draft> made = new ArrayList<>(given);
    lastId = Draft.drawId(random);
    closeIds = random.nextInt(8) == 0;
    boolean absent = !before.isEmpty() && random.nextDouble() < absence;
    for (int creator = 1; creator <= setting.size(); creator++) {
      boolean faulty = start.faulty().contains(creator);
      if (absent && faulty && !cast.twins() && (form.listsParents() || !form.shape().ownParent())) {
        continue;
      }
      boolean forks =
          faulty && (cast.twins() ? cast.forks() > 0 : random.nextDouble() < cast.forks());
      int sender = creator;
      List<Origin> has =
          given.stream().filter(draft -> draft.sender() == sender).map(Draft::origin).toList();
      boolean rival = faulty && form.shape().forks() && !has.isEmpty();
      for (int copy = 0; copy < (forks || rival ? 2 : 1); copy++) {
        Origin origin = cast.origin(faulty, copy);
        if (origin == Origin.FORGED ? copy > 0 || has.isEmpty() : !has.contains(origin)) {
          Draft draft = vertex(origin, creator, round, before);
          contests.forEach(contest -> contest.note(draft));
          made.add(draft);
        }
      }
    }
    Collections.shuffle(made, random);
    return made;
  }

  /** Now and then the ids of a round differ in their last bits only. */
  private int nextId() {
    lastId = closeIds ? (lastId & ~63) | (((lastId & 63) + 37) & 63) : Draft.drawId(random);
    return lastId;
  }

  private Draft vertex(Origin origin, int creator, int round, List<Draft> before) {
    List<Vertex.Ref> parents = parents(origin, creator, ranked(origin, creator, round, before));
    // A parent short is most tempting where the last one is a parent that it would rather not have.
    boolean tempted =
        parents.size() > 1
            && contests.stream()
                .anyMatch(contest -> contest.support(parents.get(parents.size() - 1).id()) > 0);
    if (origin == Origin.FORGED
        && parents.size() > 1
        && random.nextDouble()
            < cast.garbles()
                * (!tempted
                    ? 0.05
                    : anchors.contains(new Vertex.Ref(0, creator, round)) ? 1 : 0.3)) {
      return garbled(creator, round, parents);
    }
    return Draft.of(form, nextId(), origin, creator, round, parents, older(round));
  }

  /** The vertices of the round before, with those first that the maker would rather link. */
  private List<Option> ranked(Origin origin, int creator, int round, List<Draft> before) {
    boolean disowns = origin == Origin.FORGED && random.nextDouble() < cast.disowns();
    double[] weights = new double[contests.size()];
    Arrays.setAll(weights, i -> contests.get(i).wins(round, random) ? -2 : 2);
    List<Option> options = new ArrayList<>();
    for (Draft draft : before) {
      boolean shuns =
          draft.creator() == creator
              ? disowns
              : slow.contains(draft.creator()) && !slow.contains(creator) && round > slowAfter;
      double cost = random.nextDouble() + (shuns ? SHUNNED : 0);
      for (int i = 0; i < weights.length; i++) {
        cost += weights[i] * contests.get(i).support(draft.id());
      }
      options.add(new Option(draft, cost));
    }
    options.sort(Comparator.comparingDouble(Option::cost));
    return options;
  }

  private List<Vertex.Ref> parents(Origin origin, int creator, List<Option> options) {
    if (origin != Origin.FORGED || form.shape().ownParent()) {
      options.stream()
          .filter(
              o ->
                  o.draft().creator() == creator
                      && (!origin.isTwin() || o.draft().origin() == origin))
          .findFirst()
          .ifPresent(own -> Collections.rotate(options.subList(0, options.indexOf(own) + 1), 1));
    }
    List<Vertex.Ref> parents = new ArrayList<>();
    BitSet creators = new BitSet();
    int stake = 0;
    double dearest = 0;
    for (Option option : options) {
      int other = option.draft().creator();
      boolean needed = stake < setting.quorum() && !creators.get(other);
      if (needed || (option.cost() < dearest + 1 && random.nextDouble() < density)) {
        parents.add(option.draft().vertex().ref());
        stake += creators.get(other) ? 0 : setting.stake(other);
        creators.set(other);
        dearest = needed ? option.cost() : dearest;
      }
    }
    return parents;
  }

  private List<Vertex.Ref> older(int round) {
    if (random.nextDouble() >= weakLinks || drafts.isEmpty()) {
      return List.of();
    }
    List<Vertex.Ref> older = new ArrayList<>();
    if (!contests.isEmpty() && random.nextBoolean()) {
      older.add(contests.get(random.nextInt(contests.size())).target());
    }
    for (int i = Math.max(0, drafts.size() - 4 * setting.size()); i < drafts.size(); i++) {
      if (random.nextInt(3) == 0 && !slow.contains(drafts.get(i).creator())) {
        older.add(drafts.get(i).vertex().ref());
      }
    }
    older.removeIf(ref -> ref.round() >= round - 1);
    return older;
  }

  /** A parent short, or one of them stale or a second fork; or in another's name. */
  private Draft garbled(int sender, int round, List<Vertex.Ref> parents) {
    int how = random.nextInt(12);
    if (how == 0 && form.construction().isReliable()) {
      int victim = sender % setting.size() + 1;
      return new Draft(
          Draft.of(form, nextId(), Origin.GARBLED, victim, round, parents, List.of()).vertex(),
          Origin.GARBLED,
          sender);
    }
    List<Vertex.Ref> fewer =
        new ArrayList<>(parents.subList(0, Math.max(1, parents.size() - (how == 1 ? 2 : 1))));
    Vertex.Ref dropped = parents.get(parents.size() - 1);
    if (how >= 6) {
      drafts.stream()
          .map(draft -> draft.vertex().ref())
          .filter(
              ref ->
                  (how % 2 == 0 || cast.forks() == 0)
                      ? ref.creator() == dropped.creator() && ref.round() == round - 2
                      : ref.creator() == sender && ref.round() == round - 1)
          .filter(ref -> !fewer.contains(ref))
          .toList()
          .forEach(fewer::add);
    }
    return Draft.of(form, nextId(), Origin.GARBLED, sender, round, fewer, List.of());
  }
}
