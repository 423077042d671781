package dev.lockstep.conformance.internal.search;

import dev.lockstep.conformance.internal.search.Draft.Origin;
import dev.lockstep.node.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Grows a graph of events by gossip, in spells with a partition, a slow process or old news. */
final class EventGrower implements Grower {
  /** A process's events in a round's worth. */
  static final int EVENTS = 2;

  private final Plan start;
  private final Setting setting;
  private final Cast cast;
  private final Random random;
  private final List<Draft> drafts;
  private final List<Line> lines = new ArrayList<>();
  private int spellUntil;
  private double crossing = 1;
  private double staleness;

  /** The events of a process, or of one of its two faces. */
  private static final class Line {
    final int creator;
    final Origin origin;
    final List<Vertex.Ref> events = new ArrayList<>();
    boolean side;
    double heard = 1;
    double active = 1;

    Line(int creator, Origin origin) {
      this.creator = creator;
      this.origin = origin;
    }
  }

  EventGrower(Plan start, Cast cast, Random random) {
    this.start = start;
    this.setting = start.setting();
    this.cast = cast;
    this.random = random;
    this.drafts = new ArrayList<>(start.drafts());
    for (int p = 1; p <= setting.size(); p++) {
      lines.add(new Line(p, cast.origin(start.faulty().contains(p), 0)));
    }
    drafts.forEach(draft -> lineOf(draft).events.add(draft.vertex().ref()));
  }

  private Line lineOf(Draft draft) {
    List<Vertex.Ref> self = draft.vertex().parents().stream().limit(1).toList();
    for (Line line : lines) {
      if (line.creator == draft.creator()
          && self.equals(
              line.events.subList(Math.max(0, line.events.size() - 1), line.events.size()))) {
        return line;
      }
    }
    lines.add(new Line(draft.creator(), draft.origin()));
    return lines.get(lines.size() - 1);
  }

  @Override
  public void hide(Draft trigger, Vertex.Ref anchor) {
    lines.forEach(line -> line.heard = line.creator == trigger.creator() ? 0 : 1);
    spellUntil = drafts.size() + random.nextInt(4, 16) * setting.size();
    if (setting.form().shape().forks() && random.nextBoolean()) {
      for (int process : start.faulty()) {
        fork(process, random.nextInt(4));
        lines.get(process - 1).heard = 0;
      }
    }
  }

  @Override
  public Plan grow(int depth) {
    int goal = depth * EVENTS * setting.size();
    int time = drafts.stream().mapToInt(Draft::round).max().orElse(0) + 1;
    int forkAt =
        random.nextDouble() < cast.forks() ? drafts.size() + random.nextInt(1 + goal / 2) : -1;
    Line previous = null;
    for (int tries = 0; drafts.size() < goal && tries < 4 * goal; tries++) {
      if (drafts.size() == forkAt && lines.size() == setting.size()) {
        start.faulty().forEach(process -> fork(process, random.nextInt(2)));
        changeWeather();
      }
      if (drafts.size() >= spellUntil) {
        changeWeather();
      }
      Line last = previous;
      Line line = pick(l -> l.active * (l.equals(last) ? 0.1 : 1));
      Line other =
          pick(
              l ->
                  l.creator == line.creator || l.events.isEmpty()
                      ? 0
                      : l.heard * (l.side == line.side ? 1 : crossing) * (l.equals(last) ? 4 : 1));
      if (line.events.isEmpty() || (other.creator != line.creator && !other.events.isEmpty())) {
        add(line, other, time);
        previous = line;
        time += random.nextInt(3);
      }
    }
    return start.with(drafts);
  }

  private void fork(int process, int back) {
    Line twin = new Line(process, cast.origin(true, 1));
    List<Vertex.Ref> events = lines.get(process - 1).events;
    twin.events.addAll(events.subList(0, Math.max(0, events.size() - back)));
    lines.add(twin);
  }

  private void changeWeather() {
    Set<Integer> slow = random.nextBoolean() ? setting.minority(random) : Set.of();
    for (Line line : lines) {
      line.side =
          lines.indexOf(line) < setting.size()
              ? random.nextBoolean()
              : !lines.get(line.creator - 1).side;
      line.heard = slow.contains(line.creator) ? Cast.oneOf(random, 0.001, 0.1, 1) : 1;
      line.active = slow.contains(line.creator) ? Cast.oneOf(random, 0.001, 0.3, 1) : 1;
    }
    crossing = Cast.oneOf(random, 1, 1, 0.3, 0.05);
    staleness = Cast.oneOf(random, 0, 0, 0.3);
    spellUntil = drafts.size() + random.nextInt(1, 6) * setting.size();
  }

  private Line pick(ToDoubleFunction<Line> weight) {
    double total = 0;
    for (Line line : lines) {
      total += weight.applyAsDouble(line);
    }
    double left = random.nextDouble() * total;
    for (Line line : lines) {
      left -= weight.applyAsDouble(line);
      if (left < 0) {
        return line;
      }
    }
    return lines.get(0);
  }

  private void add(Line line, Line other, int time) {
    List<Vertex.Ref> parents = List.of();
    int at = time;
    if (!line.events.isEmpty()) {
      Vertex.Ref self = line.events.get(line.events.size() - 1);
      int back = random.nextDouble() < staleness ? random.nextInt(1, 4) : 0;
      parents = List.of(self, other.events.get(Math.max(0, other.events.size() - 1 - back)));
      at = Math.max(time, self.round() + 1);
    }
    Draft draft =
        Draft.of(
            setting.form(),
            Draft.drawId(random),
            line.origin,
            line.creator,
            at,
            parents,
            List.of());
    line.events.add(draft.vertex().ref());
    drafts.add(draft);
  }
}
