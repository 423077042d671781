package dev.lockstep.conformance.internal.judge;

import dev.lockstep.conformance.internal.script.Names;
import dev.lockstep.node.Part;
import dev.lockstep.value.TlaText;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a difference in one part of a node's state into words. */
public final class PartDifference {
  private static final int MOST_LISTED = 6;

  private final Part part;
  private final Names names;

  public PartDifference(Part part, Names names) {
    this.part = part;
    this.names = names;
  }

  public Fault between(Object expected, @Nullable Object actual) {
    Fault fault = Fault.diverged(part + " differs", "");
    if (expected instanceof Set<?> spec && actual instanceof Set<?> node) {
      fault = surplus(part.toString(), spec, node, this::key, order());
    } else if (expected instanceof Map<?, ?> spec && actual instanceof Map<?, ?> node) {
      fault =
          spec.keySet().equals(node.keySet())
              ? differingEntries(spec, node)
              : surplus(part.toString(), spec.keySet(), node.keySet(), this::key, order());
    }
    return fault.in(part.toString()).comparing(show(expected), show(actual));
  }

  /** Says what each of two collections has that the other has not. */
  static Fault surplus(
      String subject,
      Collection<?> spec,
      Collection<?> node,
      Function<Object, String> name,
      Comparator<Object> order) {
    String lacks = few(spec.stream().filter(e -> !node.contains(e)), name, order);
    String extra = few(node.stream().filter(e -> !spec.contains(e)), name, order);
    List<String> lines = new ArrayList<>();
    if (!lacks.isEmpty()) {
      lines.add("only in the spec: " + lacks);
    }
    if (!extra.isEmpty()) {
      lines.add("only in the node: " + extra);
    }
    String direction = lines.size() != 1 ? " differs" : lacks.isEmpty() ? " extra" : " missing";
    return Fault.diverged(subject + direction, String.join("\n", lines));
  }

  private Fault differingEntries(Map<?, ?> spec, Map<?, ?> node) {
    Stream<?> keys = spec.keySet().stream().filter(k -> !Objects.equals(spec.get(k), node.get(k)));
    return Fault.diverged(part + " differs", "they differ at " + few(keys, this::key, order()));
  }

  private static String few(
      Stream<?> all, Function<Object, String> name, Comparator<Object> order) {
    List<String> items = all.limit(Names.MOST_SHOWN).sorted(order).map(name).toList();
    String shown = String.join(", ", items.subList(0, Math.min(MOST_LISTED, items.size())));
    return items.size() > MOST_LISTED ? shown + " and more" : shown;
  }

  private boolean keyedByVertex() {
    return part != Part.COMMITTED && part != Part.FAMOUS;
  }

  private String key(Object key) {
    return keyedByVertex() ? names.withId(key) : (part == Part.FAMOUS ? "frame " : "wave ") + key;
  }

  private String shortKey(Object key) {
    return keyedByVertex() ? names.of(key) : String.valueOf(key);
  }

  private Comparator<Object> order() {
    return keyedByVertex()
        ? names.order()
        : Comparator.comparingInt(key -> key instanceof Integer number ? number : 0);
  }

  private String show(@Nullable Object value) {
    if (value instanceof Set<?> set) {
      return Names.join(sorted(set).map(this::shortKey), "{", "}");
    } else if (value instanceof Map<?, ?> map) {
      return Names.join(
          sorted(map.keySet()).map(k -> shortKey(k) + ": " + entry(map.get(k))), "{", "}");
    } else if (value instanceof List<?> list) {
      return Names.join(list.stream().map(PartDifference::block), "[", "]");
    }
    return String.valueOf(value);
  }

  private Stream<?> sorted(Set<?> keys) {
    return keys.stream().limit(Names.MOST_SHOWN).sorted(order());
  }

  private String entry(@Nullable Object value) {
    return value instanceof Set<?> ids ? names.set(ids) : String.valueOf(value);
  }

  private static String block(@Nullable Object block) {
    return block instanceof String text
        ? TlaText.brief(Value.of(text), 200)
        : String.valueOf(block);
  }
}
