package dev.lockstep.conformance.internal.script;

import dev.lockstep.node.Batch;
import dev.lockstep.node.Vertex;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaInt;
import dev.lockstep.value.TlaString;
import dev.lockstep.value.TlaText;
import dev.lockstep.value.Value;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows vertices as creator@round, with a prime for each earlier vertex at the same position. */
public final class Names {
  /** Keeps a message small when a node shows an absurdly large collection. */
  public static final int MOST_SHOWN = 20_000;

  private final Map<Integer, String> names = new HashMap<>();
  private final Map<Integer, Vertex> vertices = new HashMap<>();

  public Names(VertexTable table) {
    this(table.all(), table::isMalformed);
  }

  public Names(Collection<Vertex> all, IntPredicate isMalformed) {
    Map<String, Integer> seen = new HashMap<>();
    for (Vertex vertex : all) {
      String position = vertex.creator() + "@" + vertex.round();
      String name =
          isMalformed.test(vertex.id())
              ? "malformed " + position
              : position + "'".repeat(seen.merge(position, 1, Integer::sum) - 1);
      names.put(vertex.id(), name);
      vertices.put(vertex.id(), vertex);
    }
  }

  public String of(@Nullable Object id) {
    return names.getOrDefault(id, "#" + id);
  }

  /** With the id too, which is what the node's own logs hold. */
  public String withId(@Nullable Object id) {
    return names.containsKey(id) ? of(id) + " (id " + id + ")" : "the unknown id " + id;
  }

  /** By round and then creator, with unknown ids last. */
  public Comparator<Object> order() {
    return Comparator.comparingLong(this::rank).thenComparing(this::of);
  }

  private long rank(@Nullable Object id) {
    Vertex vertex = vertices.get(id);
    return vertex == null ? Long.MAX_VALUE : ((long) vertex.round() << 32) + vertex.creator();
  }

  public String set(Collection<?> ids) {
    return join(ids.stream().limit(MOST_SHOWN).sorted(order()).map(this::of), "{", "}");
  }

  public String list(List<?> ids) {
    return join(ids.stream().map(this::of), "[", "]");
  }

  public String anchors(List<Batch> batches) {
    return join(batches.stream().map(this::anchors), "[", "]");
  }

  public String anchors(Batch batch) {
    return batch.anchors().size() == 1
        ? of(batch.anchors().iterator().next())
        : set(batch.anchors());
  }

  /** The spec's sentence, from a sequence of strings, numbers and {@code [id |-> v]}. */
  public String sentence(Value note) {
    if (!(note instanceof TlaFunction fragments && fragments.isSequence())) {
      return fragment(note);
    }
    return fragments.values().stream().map(this::fragment).collect(Collectors.joining());
  }

  private String fragment(Value value) {
    if (value instanceof TlaFunction record && record.get(Value.of("id")) instanceof TlaInt id) {
      return of(id.asBigInteger().intValue());
    }
    return value instanceof TlaString text ? text.asString() : TlaText.brief(value, 200);
  }

  public static String join(Stream<String> items, String open, String close) {
    return items.limit(MOST_SHOWN).collect(Collectors.joining(", ", open, close));
  }
}
