package dev.lockstep.conformance.internal.judge;

import dev.lockstep.conformance.internal.script.Names;
import dev.lockstep.conformance.internal.script.VertexTable;
import dev.lockstep.node.Batch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Integrity and Total Order on the delivered vertices, whatever the anchors and batches. */
public final class SafeDelivery implements DeliveryRule {
  private final VertexTable vertices;
  private final IntPredicate sent;

  /** The longest sequence of any correct node. All the others are prefixes of it. */
  private final List<Integer> agreed = new ArrayList<>();

  private final Map<Integer, Integer> places = new HashMap<>();
  private final int[] lengths;

  /** {@code sent} tells whether the creator of a vertex has sent it. */
  public SafeDelivery(VertexTable vertices, IntPredicate sent, int processes) {
    this.vertices = vertices;
    this.sent = sent;
    this.lengths = new int[processes + 1];
  }

  @Override
  public void check(int process, List<Batch> batches, int judged) {
    for (int i = judged; i < batches.size(); i++) {
      for (int id : batches.get(i).vertices()) {
        checkIntegrity(process, id);
        if (lengths[process] == agreed.size()) {
          places.put(id, agreed.size());
          agreed.add(id);
        } else if (agreed.get(lengths[process]) != id) {
          throw outOfOrder(process, batches);
        }
        lengths[process]++;
      }
    }
  }

  private void checkIntegrity(int process, int id) {
    if (vertices.isGenesis(id) || !sent.test(id)) {
      throw integrity("delivered what was never sent", id, ", which its creator never sent");
    } else if (places.getOrDefault(id, Integer.MAX_VALUE) < lengths[process]) {
      throw integrity("delivered twice", id, " a second time");
    }
  }

  private Fault integrity(String key, int id, String how) {
    return Fault.diverged(key, "it delivers " + new Names(vertices).withId(id) + how)
        .in("Integrity");
  }

  private Fault outOfOrder(int process, List<Batch> batches) {
    int other = 1;
    while (lengths[other] < agreed.size()) {
      other++;
    }
    Names names = new Names(vertices);
    return Fault.diverged(
            "total order broken",
            "the upper line is what node %d delivered; they part at place %d"
                .formatted(other, lengths[process] + 1))
        .in("Total Order")
        .comparing(
            names.list(agreed),
            names.list(batches.stream().flatMap(batch -> batch.vertices().stream()).toList()));
  }

  @Override
  public void corrupted(int process) {
    lengths[process] = 0;
    int longest = Arrays.stream(lengths).max().orElse(0);
    while (agreed.size() > longest) {
      places.remove(agreed.remove(agreed.size() - 1));
    }
  }
}
