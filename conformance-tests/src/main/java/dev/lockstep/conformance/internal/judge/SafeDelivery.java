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
      throw neverSent(new Names(vertices), id);
    } else if (places.getOrDefault(id, Integer.MAX_VALUE) < lengths[process]) {
      throw twice(new Names(vertices), id);
    }
  }

  public static Fault neverSent(Names names, int id) {
    return integrity(
        "delivered what was never sent", names.withId(id) + ", which its creator never sent");
  }

  public static Fault twice(Names names, int id) {
    return integrity("delivered twice", names.withId(id) + " a second time");
  }

  private static Fault integrity(String key, String what) {
    return Fault.diverged(key, "it delivers " + what).in("Integrity");
  }

  private Fault outOfOrder(int process, List<Batch> batches) {
    int other = 1;
    while (lengths[other] < agreed.size()) {
      other++;
    }
    List<Integer> own = batches.stream().flatMap(batch -> batch.vertices().stream()).toList();
    return outOfOrder(new Names(vertices), other, agreed, own, lengths[process]);
  }

  /** A node's sequence parts from another's after so many vertices. */
  public static Fault outOfOrder(
      Names names, int other, List<Integer> theirs, List<Integer> own, int common) {
    return Fault.diverged("total order broken", "they part at place " + (common + 1))
        .in("Total Order")
        .against(other)
        .comparing(names.list(theirs), names.list(own));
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
