package dev.lockstep.reference.internal.ordering;

import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.ordering.VirtualVoting.Vote;
import dev.lockstep.reference.internal.store.Store;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Runs the open elections. A new witness votes in those alone, so old frames cost nothing. */
final class VotingRun implements Ordering.Run {
  private final VirtualVoting rules;
  private final Store store;
  private final Dag dag;
  private final Set<Election> open = new LinkedHashSet<>();
  private int delivered;

  VotingRun(VirtualVoting rules, Store store) {
    this.rules = rules;
    this.store = store;
    this.dag = store.dag();
    this.delivered = store.delivered().size();
  }

  @Override
  public List<List<Entry>> add(Entry entry) {
    if (!entry.isWitness()) {
      return List.of();
    }
    store.witnesses().put(entry.id(), entry.layer());
    poll(entry, open.stream().filter(e -> e.candidate().layer() + 2 <= entry.layer()).toList());
    if (!store.fame().containsKey(entry.id())) {
      stand(entry);
    }
    return dueFrames();
  }

  private void stand(Entry candidate) {
    Election election = new Election(rules, dag, candidate);
    open.add(election);
    // A witness that comes late is unknown to those two frames up, and any of them votes it down.
    List<Entry> voters = dag.layer(candidate.layer() + 2);
    if (!voters.isEmpty()) {
      poll(voters.get(0), List.of(election));
    }
  }

  private void poll(Entry voter, List<Election> elections) {
    if (elections.isEmpty()) {
      return;
    }
    List<Entry> references = rules.references().of(dag, voter);
    for (Election election : elections) {
      Vote vote = election.poll(voter, references);
      if (vote == Vote.FAMOUS || vote == Vote.NOT_FAMOUS) {
        open.remove(election);
        store.fame().put(election.candidate().id(), vote == Vote.FAMOUS);
        tryToClose(election.candidate().layer());
      }
    }
  }

  /** Only a witness two frames up decides any fame, so none that comes later can be famous. */
  private void tryToClose(int frame) {
    if (!store.famous().containsKey(frame)
        && rules.closing().isDecided(dag.layer(frame), store.fame())) {
      store
          .famous()
          .put(
              frame,
              dag.layer(frame).stream()
                  .map(Entry::id)
                  .filter(id -> store.fame().getOrDefault(id, false))
                  .collect(Collectors.toUnmodifiableSet()));
    }
  }

  private List<List<Entry>> dueFrames() {
    List<List<Entry>> due = new ArrayList<>();
    while (true) {
      int frame = rules.schedule().next(store.famous().keySet(), delivered);
      Set<Integer> famous = store.famous().get(frame);
      if (famous == null) {
        return due;
      }
      due.add(dag.layer(frame).stream().filter(w -> famous.contains(w.id())).toList());
      delivered++;
    }
  }
}
