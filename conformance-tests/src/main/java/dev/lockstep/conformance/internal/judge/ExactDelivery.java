package dev.lockstep.conformance.internal.judge;

import dev.lockstep.conformance.internal.script.Names;
import dev.lockstep.conformance.internal.script.SpecState;
import dev.lockstep.node.Batch;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;

/** The spec's batches, at the spec's steps, in the spec's order. */
public record ExactDelivery(SpecState state) implements DeliveryRule {
  @Override
  public void check(int process, List<Batch> batches, int judged) {
    List<Batch> expected = state.view(process).delivered;
    int index = judged;
    while (index < Math.min(expected.size(), batches.size())
        && matches(expected.get(index), batches.get(index))) {
      index++;
    }
    if (index < Math.max(expected.size(), batches.size())) {
      Names names = new Names(state.vertices());
      boolean sameAnchors = anchorsOf(expected).equals(anchorsOf(batches));
      throw sameAnchors
          ? otherVertices(index, expected.get(index), batches.get(index), names)
          : otherAnchors(expected, batches, names);
    }
  }

  /** A node that leaves the fields out is not compared on them. */
  private static boolean matches(Batch expected, Batch actual) {
    return expected.anchors().equals(actual.anchors())
        && expected.vertices().equals(actual.vertices())
        && (actual.fields().isEmpty() || expected.fields().equals(actual.fields()));
  }

  static Fault otherAnchors(List<Batch> expected, List<Batch> actual, Names names) {
    List<Integer> spec = anchorsOf(expected).stream().flatMap(Set::stream).toList();
    List<Integer> node = anchorsOf(actual).stream().flatMap(Set::stream).toList();
    Fault fault =
        Set.copyOf(spec).equals(Set.copyOf(node))
            ? Fault.diverged(
                node.size() > spec.size() ? "anchors repeated" : "anchors in other batches",
                "batches delivered: "
                    + expected.size()
                    + " by the spec, "
                    + actual.size()
                    + " by the node")
            : PartDifference.surplus("anchors", spec, node, names::withId, names.order());
    return fault.in("anchors").comparing(names.anchors(expected), names.anchors(actual));
  }

  static Fault otherVertices(int index, Batch expected, Batch actual, Names names) {
    if (expected.vertices().equals(actual.vertices())) {
      return Fault.diverged("batch fields differ", "the same vertices, with other fields")
          .in(label(index, expected, names))
          .comparing(
              new TreeMap<>(expected.fields()).toString(),
              new TreeMap<>(actual.fields()).toString());
    }
    Set<Integer> spec = Set.copyOf(expected.vertices());
    Set<Integer> node = Set.copyOf(actual.vertices());
    Fault fault;
    if (!spec.equals(node)) {
      fault = PartDifference.surplus("batch vertices", spec, node, names::withId, names.order());
    } else if (node.size() < actual.vertices().size()) {
      fault = Fault.diverged("batch vertices repeated", "the node has a vertex twice");
    } else {
      int place = Arrays.mismatch(expected.vertices().toArray(), actual.vertices().toArray()) + 1;
      fault =
          Fault.diverged(
              "batch order differs", "the same vertices, in another order from place " + place);
    }
    return fault
        .in(label(index, expected, names))
        .comparing(names.list(expected.vertices()), names.list(actual.vertices()));
  }

  static String label(int index, Batch batch, Names names) {
    return "batch " + (index + 1) + " (anchor " + names.anchors(batch) + ")";
  }

  private static List<Set<Integer>> anchorsOf(List<Batch> batches) {
    return batches.stream().map(Batch::anchors).toList();
  }
}
