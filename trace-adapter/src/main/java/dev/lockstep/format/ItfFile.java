package dev.lockstep.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.lockstep.io.InputException;
import dev.lockstep.io.internal.Json;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaModelValue;
import dev.lockstep.value.Value;
import dev.lockstep.value.ValueJson;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an ITF file says beside its states. It takes a pass of its own, as it may come last. */
final class ItfFile {
  private final Map<Value, Value> models = new HashMap<>();
  private Value extension = TlaFunction.EMPTY;
  private List<String> parameters = List.of();
  private List<String> variables = List.of();
  private @Nullable Long loop;
  private long states;

  private ItfFile() {}

  static TraceSource read(InputFile file, Detection start) {
    ItfFile itf = new ItfFile();
    Header header;
    try (JsonDocument document = new JsonDocument(file, start)) {
      header = document.read(json -> itf.survey(document, json));
      document.finish();
    }
    if (itf.states == 0) {
      throw new InputException(file.name() + ": this ITF file holds no trace: it has no states");
    }
    return TraceSource.of(file.name(), () -> itf.open(file, start, header));
  }

  private FrameReader open(InputFile file, Detection start, Header header) {
    // A log of ours may come to know a variable late, and its ITF lists them all.
    List<String> required = extension.equals(TlaFunction.EMPTY) ? variables : List.of();
    ItfFrames frames = new ItfFrames(new JsonDocument(file, start), required, parameters, models);
    Map<String, Value> constants = new HashMap<>(header.constants());
    constants.putAll(frames.constants());
    return new FrameReader(file.name(), frames, header.withConstants(constants));
  }

  private Header survey(JsonDocument document, JsonParser json) throws IOException {
    json.nextToken();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      if (json.nextToken() == JsonToken.VALUE_NULL) {
        continue;
      }
      switch (key) {
        case "#meta" -> readMeta(json);
        case "vars" -> variables = Records.names(ValueJson.read(json));
        case "params" -> parameters = Records.names(ValueJson.read(json));
        case "loop" -> loop = ValueJson.read(json).asLong();
        case "states" -> countStates(document, json);
        default -> json.skipChildren();
      }
    }
    Header header =
        extension.equals(TlaFunction.EMPTY)
            ? Header.of("", State.EMPTY)
            : ItfExtension.decodeHeader(ModelAliases.restore(extension, models));
    if (loop != null && (loop < 0 || loop >= states)) {
      throw new InputException("the loop goes to state " + loop + ", which is not in the trace");
    }
    return loop == null ? header : header.withMeta(TraceFiles.LOOP, loop.toString());
  }

  private void readMeta(JsonParser json) throws IOException {
    Json.expect(json, JsonToken.START_OBJECT, "an object in #meta");
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      switch (key) {
        case ItfExtension.KEY -> extension = ValueJson.read(json);
        case ItfExtension.MODEL_VALUES ->
            Records.fields(PlainJson.read(json))
                .forEach(
                    (alias, name) ->
                        models.put(Value.of(alias), new TlaModelValue(name.asString())));
        default -> json.skipChildren();
      }
    }
  }

  private void countStates(JsonDocument document, JsonParser json) throws IOException {
    Json.expect(json, JsonToken.START_ARRAY, "an array of states");
    while (json.nextToken() != JsonToken.END_ARRAY) {
      document.startPiece();
      json.skipChildren();
      states++;
    }
  }
}
