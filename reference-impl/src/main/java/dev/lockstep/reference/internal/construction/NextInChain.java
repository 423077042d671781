package dev.lockstep.reference.internal.construction;

import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.internal.store.Store;
import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Ref;
import dev.lockstep.reference.node.Vertex;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * With a quorum in its round, or no vertex yet, a process makes the next, with or without a block.
 *
 * @param quorum when a round may be left
 * @param links picks the parents
 */
public record NextInChain(Threshold quorum, Links links) implements Structured.Proposer {

  static NextInChain of(Committee committee) {
    return new NextInChain(
        Threshold.quorum(committee), latest(committee, Comparator.comparingInt(Entry::arrival)));
  }

  /** Each creator's highest vertex, and of forks the first in this order. */
  public static Links latest(Committee committee, Comparator<Entry> amongForks) {
    return (dag, round) -> {
      Map<Integer, Entry> byCreator = new TreeMap<>();
      for (int r = round; r >= 0 && byCreator.size() < committee.size(); r--) {
        dag.layer(r).stream()
            .sorted(amongForks)
            .forEach(vertex -> byCreator.putIfAbsent(vertex.creator(), vertex));
      }
      return byCreator.values();
    };
  }

  @Override
  public Optional<Vertex> next(Store store, int self, int id) {
    Dag dag = store.dag();
    int round = Structured.round(dag, self);
    if (round >= 0 && !quorum.isMetBy(dag.layer(round).stream().map(Entry::ref).toList())) {
      return Optional.empty();
    }
    List<Ref> parents = links.of(dag, round).stream().map(Entry::ref).toList();
    return Optional.of(
        new Vertex(
            new Ref(id, self, round + 1),
            Objects.requireNonNullElse(store.queue().poll(), ""),
            parents.stream().filter(parent -> parent.stamp() == round).toList(),
            parents.stream().filter(parent -> parent.stamp() != round).toList()));
  }

  /** The rule that picks all parents, in the round that is being left and below. */
  @FunctionalInterface
  public interface Links {
    Collection<Entry> of(Dag dag, int round);
  }
}
