package dev.lockstep.conformance.internal.judge;

import dev.lockstep.conformance.internal.script.Names;
import dev.lockstep.conformance.internal.script.SpecState;
import dev.lockstep.conformance.internal.script.SpecView;
import dev.lockstep.conformance.internal.script.VertexTable;
import dev.lockstep.node.Batch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The spec's batches, as soon as they are justified or as late as the spec, in one causal order.
 */
public final class OrderDelivery implements DeliveryRule {
  private record Precedent(int process, List<Integer> vertices) {}

  private final SpecState state;
  private final List<Precedent> precedents = new ArrayList<>();

  public OrderDelivery(SpecState state) {
    this.state = state;
  }

  @Override
  public void check(int process, List<Batch> batches, int judged) {
    SpecView view = state.view(process);
    for (int i = judged; i < batches.size(); i++) {
      Batch expected = view.justified(i);
      Batch actual = batches.get(i);
      if (expected == null || !expected.anchors().equals(actual.anchors())) {
        Fault fault = ExactDelivery.otherAnchors(allJustified(view), batches, names());
        throw expected != null
            ? fault
            : fault.qualified(
                " too early", "nothing that the node has received justifies batch " + (i + 1));
      }
      if (expected.vertices().size() != actual.vertices().size()
          || !new HashSet<>(actual.vertices()).containsAll(expected.vertices())) {
        throw ExactDelivery.otherVertices(i, expected, actual, names());
      }
      checkOrder(process, i, expected, actual);
    }
    if (batches.size() < view.delivered.size()) {
      throw ExactDelivery.otherAnchors(view.delivered, batches, names());
    }
  }

  private void checkOrder(int process, int index, Batch expected, Batch batch) {
    if (index == precedents.size()) {
      checkParentsFirst(index, expected, batch);
      precedents.add(new Precedent(process, batch.vertices()));
    }
    Precedent first = precedents.get(index);
    if (!first.vertices().equals(batch.vertices())) {
      Names names = names();
      throw Fault.diverged(
              "batch order differs between nodes",
              "nodes may sort a batch their own way, but all alike")
          .against(first.process())
          .in(ExactDelivery.label(index, batch, names))
          .comparing(names.list(first.vertices()), names.list(batch.vertices()));
    }
  }

  /** Only where the spec's own order has the parent first, since not every protocol's does. */
  private void checkParentsFirst(int index, Batch expected, Batch batch) {
    Map<Integer, Integer> places = new HashMap<>();
    expected.vertices().forEach(id -> places.put(id, places.size()));
    Set<Integer> later = new HashSet<>(batch.vertices());
    for (int id : batch.vertices()) {
      later.remove(id);
      int place = places.getOrDefault(id, 0);
      if (!VertexTable.allParents(
          state.vertices().get(id),
          ref -> !later.contains(ref.id()) || places.getOrDefault(ref.id(), 0) > place)) {
        Names names = names();
        throw Fault.diverged(
                "batch has a child first",
                names.withId(id) + " comes before a parent in " + names.list(batch.vertices()))
            .in(ExactDelivery.label(index, batch, names));
      }
    }
  }

  private static List<Batch> allJustified(SpecView view) {
    List<Batch> all = new ArrayList<>();
    for (Batch next = view.justified(0); next != null; next = view.justified(all.size())) {
      all.add(next);
    }
    return all;
  }

  private Names names() {
    return new Names(state.vertices());
  }
}
