package dev.lockstep.conformance.internal.judge;

import dev.lockstep.conformance.internal.script.Names;
import dev.lockstep.conformance.internal.script.SpecState;
import dev.lockstep.conformance.internal.script.SpecView;
import dev.lockstep.node.Batch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * For an implementation that shows no batches: cuts its sequence where the spec's batches end, and
 * judges the pieces by the level's own rule.
 */
public final class SequenceOnly implements DeliveryRule {
  private final SpecState state;
  private final DeliveryRule rule;
  private final Map<Integer, List<Batch>> pieces = new HashMap<>();

  public SequenceOnly(SpecState state, DeliveryRule rule) {
    this.state = state;
    this.rule = rule;
  }

  @Override
  public void check(int process, List<Batch> batches, int judged) {
    SpecView view = state.view(process);
    List<Batch> cut = pieces.computeIfAbsent(process, p -> new ArrayList<>());
    int cutBefore = cut.size();
    List<Integer> rest =
        batches.subList(judged, batches.size()).stream()
            .flatMap(batch -> batch.vertices().stream())
            .toList();
    while (!rest.isEmpty() || cut.size() < view.delivered.size()) {
      Batch expected = view.justified(cut.size());
      if (expected == null) {
        Names names = new Names(state.vertices());
        throw Fault.diverged(
                "sequence too long",
                "nothing that the node has received justifies " + names.withId(rest.get(0)))
            .in("delivered in this step")
            .comparing(
                names.list(
                    cut.stream()
                        .skip(cutBefore)
                        .flatMap(batch -> batch.vertices().stream())
                        .toList()),
                names.list(
                    batches.stream()
                        .skip(judged)
                        .flatMap(batch -> batch.vertices().stream())
                        .toList()));
      }
      int size = lengthOfPiece(rest, expected.vertices());
      cut.add(new Batch(expected.anchors(), rest.subList(0, size)));
      rest = rest.subList(size, rest.size());
    }
    rule.check(process, cut, cutBefore);
  }

  /**
   * A piece runs on to the last of the batch's vertices, so that an intruder is blamed and no
   * other.
   */
  private static int lengthOfPiece(List<Integer> rest, List<Integer> expected) {
    Set<Integer> awaited = new HashSet<>(expected);
    int length = Math.min(rest.size(), expected.size());
    for (int i = 0; i < rest.size() && !awaited.isEmpty(); i++) {
      if (awaited.remove(rest.get(i))) {
        length = Math.max(length, i + 1);
      }
    }
    return length;
  }
}
