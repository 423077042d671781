package dev.lockstep.tools.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.lockstep.conformance.Failure;
import dev.lockstep.conformance.Result;
import dev.lockstep.value.Value;
import dev.lockstep.value.ValueJson;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Writes what the pages' data have in common. */
final class PageJson {
  /** ASCII only, so that half a surrogate pair in a node's output survives too. */
  private static final JsonFactory JSON =
      new JsonFactoryBuilder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  private PageJson() {}

  static String object(Fields fields) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      json.writeStartObject();
      fields.write(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  static void strings(String field, Collection<String> texts, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }

  /** As pairs, since JavaScript reorders some keys of an object and gives a meaning to others. */
  static void named(String field, Map<String, Value> values, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (Map.Entry<String, Value> entry : values.entrySet()) {
      json.writeStartArray();
      json.writeString(entry.getKey());
      ValueJson.write(entry.getValue(), json);
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  static void result(Result result, JsonGenerator json) throws IOException {
    json.writeStringField("trace", result.trace());
    json.writeStringField("protocol", Objects.toString(result.protocolName(), ""));
    json.writeStringField("level", result.level().toString());
    json.writeNumberField("steps", result.steps());
    json.writeNumberField("length", result.length());
    json.writeNumberField("delivered", result.delivered());
    json.writeStringField(
        "evidence", result.evidence().dags() == 0 ? "" : result.evidence().describe());
    json.writeBooleanField("lenient", result.lenient());
    strings("unobserved", result.unobserved(), json);
    strings("situations", result.situations(), json);
  }

  static void place(Failure failure, JsonGenerator json) throws IOException {
    json.writeStringField("kind", failure.kind().name().toLowerCase(Locale.ROOT));
    json.writeStringField("cause", failure.cause());
    json.writeNumberField("step", failure.step());
    json.writeStringField("call", failure.call());
    json.writeNumberField("process", failure.process());
    json.writeStringField("part", failure.part());
    json.writeNumberField("other", failure.other());
  }

  static void explanation(Failure failure, JsonGenerator json) throws IOException {
    json.writeStringField("expected", failure.expected());
    json.writeStringField("actual", failure.actual());
    json.writeStringField("problem", failure.problem());
    json.writeStringField("stderr", failure.stderr());
    strings("reasons", failure.reasons(), json);
  }
}
