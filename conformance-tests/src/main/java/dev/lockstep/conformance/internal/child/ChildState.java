package dev.lockstep.conformance.internal.child;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A child's node as its replies have described it. A part that a reply leaves out is unchanged. */
final class ChildState {
  private static final int MOST_ENTRIES = 1_000_000;

  final Set<Integer> dag = new HashSet<>();
  final Set<Integer> buffer = new HashSet<>();
  final Set<Integer> committed = new HashSet<>();
  final Map<Integer, Integer> witnesses = new HashMap<>();
  final Map<Integer, Boolean> fame = new HashMap<>();
  final Map<Integer, Set<Integer>> famous = new HashMap<>();
  List<String> queue = List.of();
  int round;

  /** A field of {@code state}. */
  boolean replace(String part, JsonParser json) throws IOException {
    if (part.equals("queue")) {
      queue = Wire.list(json, Wire::string);
    } else if (part.equals("round")) {
      round = Wire.integer(json);
    } else {
      Set<Integer> keys = keys(part);
      if (keys != null) {
        keys.clear();
      }
      return gain(part, json);
    }
    return true;
  }

  /** A field of {@code gained}. */
  boolean gain(String part, JsonParser json) throws IOException {
    Set<Integer> keys = keys(part);
    if (keys == null) {
      return false;
    }
    switch (part) {
      case "witnesses" -> Wire.entries(json, Wire::integer, witnesses);
      case "fame" -> Wire.entries(json, Wire::bool, fame);
      case "famous" -> Wire.entries(json, ids -> Set.copyOf(Wire.ids(ids)), famous);
      default -> keys.addAll(Wire.ids(json));
    }
    long nested = part.equals("famous") ? famous.values().stream().mapToLong(Set::size).sum() : 0;
    if (keys.size() + nested > MOST_ENTRIES) {
      throw new ChildFault(
          "flooded", "its " + part + " has more than " + MOST_ENTRIES + " entries");
    }
    return true;
  }

  /** A field of {@code lost}. */
  boolean lose(String part, JsonParser json) throws IOException {
    Set<Integer> keys = keys(part);
    if (keys != null) {
      Wire.ids(json).forEach(keys::remove);
    }
    return keys != null;
  }

  private @Nullable Set<Integer> keys(String part) {
    return switch (part) {
      case "dag" -> dag;
      case "buffer" -> buffer;
      case "committed" -> committed;
      case "witnesses" -> witnesses.keySet();
      case "fame" -> fame.keySet();
      case "famous" -> famous.keySet();
      default -> null;
    };
  }
}
