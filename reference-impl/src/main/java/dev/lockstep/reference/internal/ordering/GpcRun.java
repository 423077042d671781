package dev.lockstep.reference.internal.ordering;

import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.store.Store;
import dev.lockstep.reference.node.Ref;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Counts votes for the leaders of undecided waves. */
final class GpcRun implements Ordering.Run {
  private final Gpc rules;
  private final Store store;
  private final int self;
  private final TreeMap<Integer, Map<Entry, List<Ref>>> votesByWave = new TreeMap<>();
  private int lastDecided;

  GpcRun(Gpc rules, Store store, int self) {
    this.rules = rules;
    this.store = store;
    this.self = self;
    this.lastDecided = store.committed().isEmpty() ? 0 : store.committed().last();
  }

  @Override
  public List<List<Entry>> add(Entry entry) {
    List<List<Entry>> anchors = new ArrayList<>();
    for (Gpc.Poll poll : rules.voters().on(entry, self)) {
      if (poll.wave() > lastDecided) {
        count(poll).ifPresent(leader -> anchors.addAll(decide(leader)));
      }
    }
    return anchors;
  }

  private Optional<Gpc.Leader> count(Gpc.Poll poll) {
    Map<Entry, List<Ref>> votes = votesByWave.computeIfAbsent(poll.wave(), key -> new HashMap<>());
    for (Entry candidate : rules.leaders().of(store.dag(), poll.wave())) {
      List<Ref> inFavour = votes.computeIfAbsent(candidate, key -> new ArrayList<>());
      for (Entry voter : poll.voters()) {
        if (rules.vote().holds(store.dag(), voter, candidate)) {
          inFavour.add(voter.ref());
        }
      }
      if (rules.threshold().isMetBy(inFavour)) {
        return Optional.of(new Gpc.Leader(poll.wave(), candidate));
      }
    }
    return Optional.empty();
  }

  private List<List<Entry>> decide(Gpc.Leader decided) {
    List<List<Entry>> anchors = new ArrayList<>();
    for (Gpc.Leader leader : rules.chain().from(rules, store.dag(), decided, lastDecided)) {
      store.committed().add(leader.wave());
      anchors.add(List.of(leader.vertex()));
    }
    lastDecided = decided.wave();
    votesByWave.headMap(lastDecided, true).clear();
    return anchors;
  }
}
