package dev.lockstep.conformance.internal.script;

import dev.lockstep.node.Vertex;
import dev.lockstep.replay.JavaValues;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaInt;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * How a spec's record spells a vertex, besides its {@code creator} and {@code block}. Any further
 * integer in the record is one of the vertex's {@link Vertex#fields}.
 */
public enum Layout {
  /** A {@code round}, and the sets {@code strong} and {@code weak}. */
  ROUNDS("round"),
  /** A {@code round}, and the sequence {@code parents}. */
  LISTS("round"),
  /** A {@code time}, a {@code selfParent} and an {@code otherParent}, each 0 for none. */
  EVENTS("time");

  private static final List<String> EVENT_PARENTS = List.of("selfParent", "otherParent");

  private final String stamp;

  Layout(String stamp) {
    this.stamp = stamp;
  }

  /** The field that {@link Vertex#round} stands for. */
  public String stamp() {
    return stamp;
  }

  public boolean ordersParents() {
    return this != ROUNDS;
  }

  public Vertex read(int id, Value record, IntFunction<Vertex.Ref> known) {
    Iterable<Value> parents =
        switch (this) {
          case ROUNDS -> record.field("strong").asSet();
          case LISTS -> record.field("parents").asList();
          case EVENTS ->
              EVENT_PARENTS.stream().map(record::field).filter(p -> p.asInt() != 0).toList();
        };
    return new Vertex(
        id,
        record.field("creator").asInt(),
        record.field(stamp).asInt(),
        record.field("block").asString(),
        refs(parents, known),
        this == ROUNDS ? refs(record.field("weak").asSet(), known) : List.of(),
        integers(
            record,
            name ->
                !name.equals("creator") && !name.equals(stamp) && !EVENT_PARENTS.contains(name)));
  }

  public Value write(Vertex vertex) {
    Map<String, Object> record = new HashMap<>(vertex.fields());
    record.putAll(
        Map.of("creator", vertex.creator(), "block", vertex.block(), stamp, vertex.round()));
    List<Integer> parents = ids(vertex.parents());
    record.putAll(
        switch (this) {
          case ROUNDS ->
              Map.of("strong", Set.copyOf(parents), "weak", Set.copyOf(ids(vertex.weakParents())));
          case LISTS -> Map.of("parents", parents);
          case EVENTS ->
              Map.of(
                  "selfParent",
                  parents.isEmpty() ? 0 : parents.get(0),
                  "otherParent",
                  parents.size() == 2 ? parents.get(1) : 0);
        });
    return JavaValues.toValue(record);
  }

  /** The integers among the wanted fields of a record. */
  static Map<String, Integer> integers(Value record, Predicate<String> wanted) {
    TlaFunction fields = record.asFunction();
    Map<String, Integer> integers = new HashMap<>();
    for (int i = 0; i < fields.size(); i++) {
      String name = fields.keyAt(i).asString();
      if (wanted.test(name) && fields.apply(fields.keyAt(i)) instanceof TlaInt number) {
        integers.put(name, number.asInt());
      }
    }
    return integers;
  }

  private static List<Vertex.Ref> refs(Iterable<Value> ids, IntFunction<Vertex.Ref> known) {
    List<Vertex.Ref> refs = new ArrayList<>();
    ids.forEach(id -> refs.add(known.apply(id.asInt())));
    return refs;
  }

  private static List<Integer> ids(List<Vertex.Ref> refs) {
    return refs.stream().map(Vertex.Ref::id).toList();
  }
}
