package dev.lockstep.recorder;

import dev.lockstep.conformance.internal.script.Blocks;
import dev.lockstep.conformance.internal.script.Layout;
import dev.lockstep.node.Part;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Vertex;
import dev.lockstep.replay.JavaValues;
import dev.lockstep.trace.Change;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.TraceWriter;
import dev.lockstep.value.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The one order of all calls. It keeps the state so far, so that a line holds only what changed.
 */
final class Journal {
  private final Setup setup;
  private final Layout layout;
  private final Set<Part> parts = EnumSet.noneOf(Part.class);
  private final Set<Integer> started = new HashSet<>();
  private final TraceWriter writer;
  private State state;
  private boolean closed;

  Journal(Path log, Setup setup, Set<Part> shown) {
    this.setup = setup;
    parts.addAll(shown);
    Blocks blocks = Blocks.of(setup.description());
    layout = blocks.construction().layout();
    parts.retainAll(blocks.parts());
    Header header = SpecTerms.header(setup, parts);
    this.state = header.initial();
    this.writer = TraceWriter.create(log, header);
  }

  Set<Part> parts() {
    return parts;
  }

  synchronized void start(int process) {
    if (!started.add(member(process))) {
      throw new IllegalArgumentException("process " + process + " has a node already");
    }
  }

  synchronized boolean isGarbled(int id) {
    return state.get("malformed").asFunction().get(Value.of(id)) != null;
  }

  /** Of {@link Part#DELIVERED}, {@code shown} holds only the batches of this call. */
  synchronized void log(Call call, Map<Part, Value> shown) {
    List<Change> changes = new ArrayList<>();
    List<Value> node = List.of(Value.of(call.process()));
    shown.forEach(
        (part, value) -> {
          if (part == Part.DELIVERED) {
            value
                .asList()
                .forEach(
                    batch ->
                        changes.add(new Change(Change.Kind.APPEND, part.toString(), node, batch)));
          } else {
            changes.add(new Change(Change.Kind.PUT, part.toString(), node, value));
          }
        });
    Vertex made = call.made();
    if (made != null) {
      changes.add(put("vertex", made.id(), layout.write(made)));
    }
    write(call, changes);
  }

  synchronized void corrupt(int process) {
    Value faulty = state.get("faulty").asSet().with(Value.of(member(process)));
    write(Call.of("Corrupt", process), List.of(Change.put("faulty", faulty)));
  }

  synchronized void forge(Vertex vertex) {
    Value record = layout.write(vertex);
    write(
        Call.of("Forge", vertex.creator()).with("id", vertex.id()).with("v", record),
        List.of(put("vertex", vertex.id(), record)));
  }

  synchronized void garble(int sender, Vertex vertex) {
    Value record = layout.write(vertex);
    Value message = JavaValues.toValue(Map.of("sender", sender, "vertex", record));
    write(
        Call.of("Garble", sender).with("id", vertex.id()).with("v", record),
        List.of(put("malformed", vertex.id(), message)));
  }

  synchronized void close() {
    if (!closed) {
      closed = true;
      try (writer) {
        writer.finish();
      }
    }
  }

  private void write(Call call, List<Change> changes) {
    if (closed) {
      throw new IllegalStateException(
          "the recorder is closed, so "
              + call.action()
              + " of process "
              + call.process()
              + " cannot be logged");
    }
    State next = state.apply(changes);
    writer.write(
        new Step(
            call.action(),
            call.arguments(),
            state.changesTo(next),
            call.refused(),
            List.of(),
            Map.of()));
    state = next;
  }

  private int member(int process) {
    if (process < 1 || process > setup.n()) {
      throw new IllegalArgumentException("process " + process + " is not one of 1.." + setup.n());
    }
    return process;
  }

  private static Change put(String table, int id, Value value) {
    return new Change(Change.Kind.PUT, table, List.of(Value.of(id)), value);
  }
}
