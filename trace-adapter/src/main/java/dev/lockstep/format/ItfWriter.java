package dev.lockstep.format;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.io.AtomicFile;
import dev.lockstep.io.InputException;
import dev.lockstep.io.internal.Json;
import dev.lockstep.trace.Change;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.value.Value;
import dev.lockstep.value.ValueJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a trace in the Informal Trace Format of Apalache and Quint, one state a line. */
public final class ItfWriter {
  private final JsonGenerator json;
  private final Map<String, String> aliases;

  private ItfWriter(JsonGenerator json, Map<String, String> aliases) {
    this.json = json;
    this.aliases = aliases;
  }

  /** Writes the file atomically. The trace is read more than once, and never held in memory. */
  public static void write(TraceSource trace, Path path) {
    Set<String> variables = new LinkedHashSet<>();
    ModelAliases models = new ModelAliases();
    survey(trace, variables, models, false);
    if (!models.isEmpty()) {
      survey(trace, variables, models, true);
    }
    try (AtomicFile file = AtomicFile.create(path);
        TraceReader reader = trace.open()) {
      try (JsonGenerator json = Json.FACTORY.createGenerator(file.stream())) {
        new ItfWriter(json, models.choose()).write(reader, variables);
      }
      file.commit();
    } catch (IOException e) {
      throw InputException.of(path, e);
    }
  }

  private static void survey(
      TraceSource trace, Set<String> variables, ModelAliases models, boolean withStrings) {
    try (TraceReader reader = trace.open()) {
      Map<String, Value> initial = reader.header().initial().variables();
      variables.addAll(initial.keySet());
      initial.values().forEach(value -> models.collect(value, withStrings));
      models.collect(ItfExtension.encode(reader.header()), withStrings);
      for (Step step = reader.next(); step != null; step = reader.next()) {
        models.collect(ItfExtension.encode(step, reader.header().partial()), withStrings);
        for (Change change : step.changes()) {
          variables.add(change.variable());
          change.path().forEach(key -> models.collect(key, withStrings));
          models.collect(change.value(), withStrings);
        }
      }
    }
  }

  private void write(TraceReader reader, Set<String> variables) throws IOException {
    Header header = reader.header();
    json.writeStartObject();
    writeMeta(header);
    json.writeArrayFieldStart("vars");
    for (String variable : variables) {
      json.writeString(variable);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("states");
    State state = header.initial();
    writeState(0, null, state.variables());
    long index = 1;
    for (Step step = reader.next(); step != null; step = reader.next()) {
      state = reader.follow(state, step);
      writeState(index++, ItfExtension.encode(step, header.partial()), state.variables());
    }
    json.writeEndArray();
    String loop = header.meta().getOrDefault(TraceFiles.LOOP, "");
    if (loop.matches("\\d{1,18}")) {
      json.writeNumberField("loop", Long.parseLong(loop));
    }
    json.writeEndObject();
    json.writeRaw('\n');
  }

  private void writeMeta(Header header) throws IOException {
    json.writeObjectFieldStart("#meta");
    json.writeStringField("format", "ITF");
    json.writeStringField(
        "format-description", "https://apalache-mc.org/docs/adr/015adr-trace.html");
    if (!header.spec().isEmpty()) {
      json.writeStringField("source", header.spec() + ".tla");
    }
    json.writeObjectFieldStart(ItfExtension.MODEL_VALUES);
    for (Map.Entry<String, String> alias : aliases.entrySet()) {
      json.writeStringField(alias.getValue(), alias.getKey());
    }
    json.writeEndObject();
    json.writeFieldName(ItfExtension.KEY);
    ValueJson.writeItf(ItfExtension.encode(header), aliases, json);
    json.writeEndObject();
  }

  private void writeState(long index, @Nullable Value step, Map<String, Value> values)
      throws IOException {
    json.writeRaw('\n');
    json.writeStartObject();
    json.writeObjectFieldStart("#meta");
    json.writeNumberField("index", index);
    if (step != null) {
      json.writeFieldName(ItfExtension.KEY);
      ValueJson.writeItf(step, aliases, json);
    }
    json.writeEndObject();
    for (Map.Entry<String, Value> variable : values.entrySet()) {
      json.writeFieldName(variable.getKey());
      ValueJson.writeItf(variable.getValue(), aliases, json);
    }
    json.writeEndObject();
  }
}
