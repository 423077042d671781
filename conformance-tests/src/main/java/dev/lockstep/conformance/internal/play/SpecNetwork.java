package dev.lockstep.conformance.internal.play;

import dev.lockstep.conformance.internal.judge.Fault;
import dev.lockstep.conformance.internal.script.Layout;
import dev.lockstep.conformance.internal.script.Move;
import dev.lockstep.conformance.internal.script.Names;
import dev.lockstep.conformance.internal.script.VertexTable;
import dev.lockstep.node.Vertex;
import dev.lockstep.value.TlaText;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Carries the spec's vertices, and requires each node to make those and no others. */
record SpecNetwork(VertexTable vertices, List<Vertex> departures) implements Network {
  SpecNetwork(VertexTable vertices) {
    this(vertices, new ArrayList<>());
  }

  @Override
  public boolean asksFor(Move move) {
    return true;
  }

  @Override
  public void made(Move move, Optional<Vertex> vertex) {
    Vertex expected = move.refused() ? null : vertices.get(move.id());
    Vertex actual = vertex.orElse(null);
    if (expected == null && actual == null) {
      return;
    } else if (expected == null) {
      throw fault("not refused", "the spec disables this step, but the node took it", null, actual);
    } else if (actual == null) {
      throw fault("refused", "the spec allows this step, but the node refused it", expected, null);
    }
    String field = differingField(expected, actual);
    if (!field.isEmpty()) {
      throw fault("has other " + field, "they differ in " + field, expected, actual);
    }
  }

  private String differingField(Vertex expected, Vertex actual) {
    if (expected.id() != actual.id() || expected.creator() != actual.creator()) {
      return "id or creator";
    } else if (expected.round() != actual.round()) {
      return layout().stamp();
    } else if (!expected.block().equals(actual.block())) {
      return "block";
    } else if (!expected.fields().equals(actual.fields())) {
      return "fields";
    } else if (!same(expected.parents(), actual.parents())) {
      return "parents";
    }
    return same(expected.weakParents(), actual.weakParents()) ? "" : "weak parents";
  }

  private boolean same(List<Vertex.Ref> expected, List<Vertex.Ref> actual) {
    return expected.equals(actual)
        || (!layout().ordersParents()
            && expected.size() == actual.size()
            && new HashSet<>(actual).containsAll(expected));
  }

  private Fault fault(String key, String problem, @Nullable Vertex spec, @Nullable Vertex node) {
    if (node != null) {
      departures.add(node);
    }
    Names names = new Names(vertices);
    return Fault.diverged("vertex " + key, problem)
        .in(MADE)
        .comparing(describe(spec, names), describe(node, names));
  }

  private String describe(@Nullable Vertex vertex, Names names) {
    if (vertex == null) {
      return "none";
    }
    return "(id %d, creator %d, %s %d, block %s, parents %s%s%s)"
        .formatted(
            vertex.id(),
            vertex.creator(),
            layout().stamp(),
            vertex.round(),
            TlaText.brief(Value.of(vertex.block()), 80),
            describe(vertex.parents(), names),
            vertex.weakParents().isEmpty() ? "" : ", weak " + describe(vertex.weakParents(), names),
            vertex.fields().isEmpty() ? "" : ", " + new TreeMap<>(vertex.fields()));
  }

  private String describe(List<Vertex.Ref> refs, Names names) {
    Stream<Vertex.Ref> ordered =
        layout().ordersParents()
            ? refs.stream()
            : refs.stream().sorted(Comparator.comparing(Vertex.Ref::id, names.order()));
    return Names.join(
        ordered.map(ref -> isTrue(ref) ? names.of(ref.id()) : ref.toString()), "[", "]");
  }

  private boolean isTrue(Vertex.Ref ref) {
    return vertices.contains(ref.id()) && vertices.get(ref.id()).ref().equals(ref);
  }

  private Layout layout() {
    return vertices.construction().layout();
  }

  @Override
  public void forged(int id) {}

  @Override
  public @Nullable Vertex carried(int id) {
    return vertices.contains(id) ? vertices.get(id) : null;
  }

  @Override
  public int sender(int id) {
    return vertices.sender(id);
  }
}
