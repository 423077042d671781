package dev.lockstep.conformance.internal.script;

import dev.lockstep.node.Batch;
import dev.lockstep.replay.JavaValues;
import dev.lockstep.value.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How a spec spells a batch: its anchors, its vertices, and any further integers. */
public final class Batches {
  private Batches() {}

  static Batch read(Value record) {
    return new Batch(
        SpecView.ids(record.field("anchors")),
        record.field("vertices").asList().stream().map(Value::asInt).toList(),
        Layout.integers(record, name -> true));
  }

  public static Value write(List<Batch> batches) {
    return JavaValues.toValue(batches.stream().map(Batches::fields).toList());
  }

  private static Map<String, Object> fields(Batch batch) {
    Map<String, Object> record = new HashMap<>(batch.fields());
    record.putAll(Map.of("anchors", batch.anchors(), "vertices", batch.vertices()));
    return record;
  }
}
