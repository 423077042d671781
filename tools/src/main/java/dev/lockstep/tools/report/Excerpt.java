package dev.lockstep.tools.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.conformance.internal.script.Descriptions;
import dev.lockstep.node.ProtocolDescription;
import dev.lockstep.replay.FoldedStep;
import dev.lockstep.replay.FoldedSteps;
import dev.lockstep.tools.walk.LeaderSchedule;
import dev.lockstep.trace.Change;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.value.Value;
import dev.lockstep.value.ValueJson;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The steps of a trace that a page holds: all of them, or as many around one step as fit. */
final class Excerpt {
  private static final long MOST_BYTES = 4_000_000;
  private static final long MOST_BYTES_BEFORE_FOCUS = MOST_BYTES * 9 / 10;

  /** No step takes fewer than 25 bytes, so earlier ones need not be encoded only to be dropped. */
  private static final long MOST_STEPS_BEFORE_FOCUS = MOST_BYTES / 25;

  private record Encoded(String json, State after) {}

  private final Header header;
  private final Deque<Encoded> steps = new ArrayDeque<>();
  private final long length;
  private State initial;
  private long first;
  private long bytes;

  /** The steps {@code from..to} as far as they fit, and in any case the step {@code focus}. */
  static Excerpt of(TraceSource trace, long from, long focus, long to) {
    try (TraceReader reader = trace.open()) {
      return new Excerpt(reader, Math.max(from, focus - MOST_STEPS_BEFORE_FOCUS), focus, to);
    }
  }

  private Excerpt(TraceReader reader, long from, long focus, long to) {
    header = reader.header();
    FoldedSteps folded = new FoldedSteps(reader);
    initial = folded.state();
    for (FoldedStep step = folded.next(); step != null; step = folded.next()) {
      if (step.number() < from) {
        initial = folded.state();
        first++;
      } else if (step.number() > to || (step.number() > focus && bytes > MOST_BYTES)) {
        break;
      } else {
        add(step, folded.state());
        while (step.number() <= focus && bytes > MOST_BYTES_BEFORE_FOCUS && steps.size() > 1) {
          dropOldest();
        }
      }
    }
    length = folded.finish();
  }

  private void add(FoldedStep step, State after) {
    List<Step> lines = new ArrayList<>(List.of(step.external()));
    lines.addAll(step.internal());
    State before = steps.isEmpty() ? initial : steps.getLast().after();
    // A log has observations and no states; other formats may restate a whole variable.
    List<Change> changes =
        header.partial()
            ? lines.stream().flatMap(line -> line.changes().stream()).toList()
            : before.changesTo(after);
    String json = PageJson.object(out -> writeStep(lines, changes, out));
    steps.addLast(new Encoded(json, after));
    bytes += json.length();
  }

  private void dropOldest() {
    Encoded oldest = steps.removeFirst();
    bytes -= oldest.json().length();
    initial = oldest.after();
    first++;
  }

  void write(JsonGenerator json) throws IOException {
    json.writeStringField("spec", header.spec());
    json.writeStringField("protocol", header.protocol());
    Optional<ProtocolDescription> description = Descriptions.read(header);
    json.writeStringField(
        "construction", description.map(ProtocolDescription::construction).orElse(null));
    json.writeStringField("ordering", description.map(ProtocolDescription::ordering).orElse(null));
    json.writeStringField("leaders", header.meta().get(LeaderSchedule.KEY));
    json.writeBooleanField("partial", header.partial());
    json.writeStringField("loop", header.meta().get("loop"));
    PageJson.named("constants", header.constants(), json);
    json.writeNumberField("length", length);
    json.writeNumberField("first", first);
    PageJson.named("initial", initial.variables(), json);
    json.writeArrayFieldStart("steps");
    for (Encoded step : steps) {
      json.writeRawValue(step.json());
    }
    json.writeEndArray();
  }

  private void writeStep(List<Step> lines, List<Change> changes, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart("lines");
    for (Step line : lines) {
      writeLine(line, json);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("changes");
    for (Change change : changes) {
      json.writeStartArray();
      json.writeString(change.kind().name().toLowerCase(Locale.ROOT));
      json.writeString(change.variable());
      for (Value key : change.path()) {
        ValueJson.write(key, json);
      }
      ValueJson.write(change.value(), json);
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private void writeLine(Step line, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("action", line.action());
    PageJson.named("args", line.arguments(), json);
    if (line.refused()) {
      json.writeBooleanField("refused", true);
    }
    if (!line.situations().isEmpty()) {
      PageJson.strings("situations", line.situations(), json);
    }
    Map<String, Value> notes = new LinkedHashMap<>(line.notes());
    if (header.protocol() != null) {
      // It is for the harness, and can repeat whole batches at every step.
      notes.remove("justified");
    }
    if (!notes.isEmpty()) {
      PageJson.named("notes", notes, json);
    }
    json.writeEndObject();
  }
}
