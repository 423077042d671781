package dev.lockstep.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.value.Value;
import dev.lockstep.value.ValueJson;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;

/** Encodes headers and steps. */
final class LineEncoder {

  private LineEncoder() {}

  static void writeHeader(Header header, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("format", "lockstep-trace");
    json.writeNumberField("version", Header.FORMAT_VERSION);
    writeText("spec", header.spec(), json);
    writeText("specHash", header.specHash(), json);
    if (header.protocol() != null) {
      json.writeStringField("protocol", header.protocol());
    }
    writeValues("constants", header.constants(), json);
    if (header.seed() != null) {
      json.writeFieldName("seed");
      ValueJson.write(Value.of(header.seed()), json);
    }
    writeNames("internal", header.internalActions(), json);
    if (header.partial()) {
      json.writeBooleanField("partial", true);
    }
    if (header.lossy()) {
      json.writeBooleanField("lossy", true);
    }
    if (!header.meta().isEmpty()) {
      json.writeObjectFieldStart("meta");
      for (Map.Entry<String, String> entry : header.meta().entrySet()) {
        json.writeStringField(entry.getKey(), entry.getValue());
      }
      json.writeEndObject();
    }
    writeValues("initial", header.initial().variables(), json);
    json.writeEndObject();
  }

  static void writeStep(Step step, JsonGenerator json) throws IOException {
    json.writeStartObject();
    writeText("action", step.action(), json);
    writeValues("args", step.arguments(), json);
    if (step.refused()) {
      json.writeBooleanField("refused", true);
    }
    if (!step.changes().isEmpty()) {
      json.writeArrayFieldStart("diff");
      for (Change change : step.changes()) {
        writeChange(change, json);
      }
      json.writeEndArray();
    }
    writeNames("situations", step.situations(), json);
    writeValues("notes", step.notes(), json);
    json.writeEndObject();
  }

  private static void writeChange(Change change, JsonGenerator json) throws IOException {
    json.writeStartArray();
    json.writeString(
        switch (change.kind()) {
          case ADD -> "+";
          case REMOVE -> "-";
          case APPEND -> ">";
          case PUT -> "=";
          case DROP -> "x";
        });
    json.writeString(change.variable());
    for (Value key : change.path()) {
      ValueJson.write(key, json);
    }
    ValueJson.write(change.value(), json);
    json.writeEndArray();
  }

  private static void writeText(String field, String text, JsonGenerator json) throws IOException {
    if (!text.isEmpty()) {
      json.writeStringField(field, text);
    }
  }

  private static void writeNames(String field, Collection<String> names, JsonGenerator json)
      throws IOException {
    if (!names.isEmpty()) {
      json.writeArrayFieldStart(field);
      for (String name : names) {
        json.writeString(name);
      }
      json.writeEndArray();
    }
  }

  private static void writeValues(String field, Map<String, Value> values, JsonGenerator json)
      throws IOException {
    if (!values.isEmpty()) {
      json.writeObjectFieldStart(field);
      for (Map.Entry<String, Value> entry : values.entrySet()) {
        json.writeFieldName(entry.getKey());
        ValueJson.write(entry.getValue(), json);
      }
      json.writeEndObject();
    }
  }
}
