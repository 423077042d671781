package dev.lockstep.reference.internal.judging;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The half of a node that comes after the buffer: events go in, parents first, and are ordered. All
 * but the election is durable.
 */
public final class JudgingCommitter {
  private final Judging rules;
  private final Map<Integer, BornEvent> dag = new LinkedHashMap<>();
  private final Map<Integer, BornEvent> undelivered = new LinkedHashMap<>();
  private final List<List<BornEvent>> judges = new ArrayList<>();
  private final List<DecidedRound> decided = new ArrayList<>();
  private Election election;

  public JudgingCommitter(Judging rules) {
    this.rules = rules;
    this.election = new Election(rules, 1, rules.recount().apply(decided));
  }

  /** Adds an event unless it is ancient, and delivers what follows. */
  public void add(BornEvent event) {
    if (isAncient(event)) {
      return;
    }
    dag.put(event.id(), event);
    undelivered.put(event.id(), event);
    election.add(event);
    deliver();
  }

  /** Crashes and recovers. */
  public void restart() {
    elect(rules.recovery().apply(decided));
    deliver();
  }

  /** The output so far. */
  public List<DecidedRound> decided() {
    return Collections.unmodifiableList(decided);
  }

  /** By id, the events that have been added and are not ancient. */
  Map<Integer, BornEvent> dag() {
    return dag;
  }

  /** The round under election. */
  int pending() {
    return decided.size() + 1;
  }

  int floor() {
    return decided.isEmpty() ? 1 : decided.get(decided.size() - 1).floor();
  }

  boolean isAncient(BornEvent event) {
    return !rules.ageing().keeps().holds(event.birthRound(), floor());
  }

  private void deliver() {
    while (election.isDecided()) {
      List<BornEvent> elected = election.judges();
      judges.add(elected);
      int floor = rules.ageing().floor().after(judges);
      dag.values().removeIf(event -> !rules.ageing().keeps().holds(event.birthRound(), floor));
      undelivered.keySet().retainAll(dag.keySet());
      int clock = decided.isEmpty() ? -1 : decided.get(decided.size() - 1).time();
      DecidedRound round = rules.timing().deliver(elected, undelivered, clock, floor);
      round.events().forEach(event -> undelivered.remove(event.id()));
      decided.add(round);
      elect(rules.recount().apply(decided));
    }
  }

  private void elect(Judging.Roots roots) {
    election = new Election(rules, pending(), roots);
    dag.values().forEach(election::add);
  }
}
