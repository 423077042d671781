package dev.lockstep.conformance.internal.script;

import dev.lockstep.io.InputException;
import dev.lockstep.node.Batch;
import dev.lockstep.node.Part;
import dev.lockstep.replay.JavaValues;
import dev.lockstep.trace.Change;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One process's state in the spec, as plain collections that follow the trace's changes. */
public final class SpecView {
  public final List<String> queue = new ArrayList<>();
  public final Set<Integer> dag = new HashSet<>();
  public final Set<Integer> buffer = new HashSet<>();
  public final Set<Integer> committed = new HashSet<>();
  public final Map<Integer, Integer> witnesses = new HashMap<>();
  public final Map<Integer, Boolean> fame = new HashMap<>();
  public final Map<Integer, Set<Integer>> famous = new HashMap<>();
  public final List<Batch> delivered = new ArrayList<>();
  public int round;

  /** The batches, by index, that the process could deliver ahead of the spec. */
  private final Map<Integer, Batch> ahead = new HashMap<>();

  public Object get(Part part) {
    return switch (part) {
      case QUEUE -> queue;
      case ROUND -> round;
      case DAG -> dag;
      case BUFFER -> buffer;
      case COMMITTED -> committed;
      case WITNESSES -> witnesses;
      case FAME -> fame;
      case FAMOUS -> famous;
      case DELIVERED -> delivered;
    };
  }

  public Value value(Part part) {
    return part == Part.DELIVERED ? Batches.write(delivered) : JavaValues.toValue(get(part));
  }

  boolean holds(int id) {
    return dag.contains(id) || buffer.contains(id);
  }

  boolean owesBatch() {
    return delivered.size() < committed.size() || famous.containsKey(delivered.size() + 1);
  }

  /** The batch at an index, if what the process has received justifies it. */
  public @Nullable Batch justified(int index) {
    return index < delivered.size() ? delivered.get(index) : ahead.get(index);
  }

  void justify(Value note) {
    int index = note.field("after").asInt();
    if (index < 0 || index > delivered.size()) {
      throw new InputException("its note follows batch " + index + ", which is not delivered");
    }
    for (Value batch : note.field("batches").asList()) {
      ahead.put(index++, Batches.read(batch));
    }
  }

  /** Follows a change whose path starts at this process. The usual ones take constant time. */
  public void apply(Part part, Change change) {
    List<Value> path = change.path();
    Change.Kind kind = change.kind();
    boolean direct = path.size() == 1;
    if (direct && kind == Change.Kind.PUT) {
      load(part, change.value());
    } else if (direct && kind == Change.Kind.APPEND && part == Part.DELIVERED) {
      delivered.add(Batches.read(change.value()));
    } else if (!(direct && edit(part, kind, change.value()))
        && !(path.size() == 2
            && kind == Change.Kind.PUT
            && put(part, path.get(1), change.value()))) {
      Change within =
          new Change(kind, change.variable(), path.subList(1, path.size()), change.value());
      load(part, within.applyTo(value(part)));
    }
  }

  private boolean edit(Part part, Change.Kind kind, Value element) {
    Set<Integer> set = set(part);
    return set != null
        && ((kind == Change.Kind.ADD && set.add(element.asInt()))
            || (kind == Change.Kind.REMOVE && set.remove(element.asInt())));
  }

  private @Nullable Set<Integer> set(Part part) {
    return switch (part) {
      case DAG -> dag;
      case BUFFER -> buffer;
      case COMMITTED -> committed;
      default -> null;
    };
  }

  private boolean put(Part part, Value key, Value value) {
    switch (part) {
      case WITNESSES -> witnesses.put(key.asInt(), value.asInt());
      case FAME -> fame.put(key.asInt(), value.asBoolean());
      case FAMOUS -> famous.put(key.asInt(), ids(value));
      default -> {
        return false;
      }
    }
    return true;
  }

  private void load(Part part, Value value) {
    Set<Integer> set = set(part);
    if (set != null) {
      set.clear();
      set.addAll(ids(value));
    } else if (get(part) instanceof Map<?, ?> map) {
      map.clear();
      TlaFunction entries = value.asFunction();
      for (int i = 0; i < entries.size(); i++) {
        put(part, entries.keyAt(i), entries.values().get(i));
      }
    } else if (part == Part.QUEUE) {
      queue.clear();
      value.asList().forEach(block -> queue.add(block.asString()));
    } else if (part == Part.DELIVERED) {
      delivered.clear();
      value.asList().forEach(batch -> delivered.add(Batches.read(batch)));
    } else {
      round = value.asInt();
    }
  }

  static Set<Integer> ids(Value set) {
    Set<Integer> ids = new HashSet<>();
    set.asSet().forEach(id -> ids.add(id.asInt()));
    return ids;
  }
}
