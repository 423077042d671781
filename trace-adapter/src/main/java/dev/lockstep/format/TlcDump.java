package dev.lockstep.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.lockstep.io.InputException;
import dev.lockstep.io.internal.Json;
import dev.lockstep.io.internal.Lines;
import dev.lockstep.io.internal.Surroundings;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.value.TlaParser;
import dev.lockstep.value.Value;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads {@code -dumpTrace json} and {@code -dumpTrace tla}, and bare JSON arrays of states. */
final class TlcDump {
  private TlcDump() {}

  static TraceSource json(InputFile file, Detection start) {
    try (JsonDocument document = new JsonDocument(file, start)) {
      if (document.read(json -> json.nextToken() == JsonToken.START_ARRAY)) {
        Header header = Header.of("", State.EMPTY).withLossy(true);
        return TraceSource.of(
            file.name(),
            () -> new FrameReader(file.name(), new Bare(new JsonDocument(file, start)), header));
      }
      Counterexample found =
          document.read(json -> readObject(document, json, new Counterexample()));
      document.finish();
      return found.toTrace(file.name(), true);
    }
  }

  private static Counterexample readObject(
      JsonDocument document, JsonParser json, Counterexample found) throws IOException {
    Json.expect(json, JsonToken.START_OBJECT, "an object");
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      switch (key) {
        case "counterexample" -> readObject(document, json, found);
        case "state" -> readEach(document, json, found::addState);
        case "action" -> readEach(document, json, found::addEdge);
        default -> json.skipChildren();
      }
    }
    return found;
  }

  private static void readEach(JsonDocument document, JsonParser json, Consumer<Value> into)
      throws IOException {
    Json.expect(json, JsonToken.START_ARRAY, "an array");
    while (json.nextToken() != JsonToken.END_ARRAY) {
      document.startPiece();
      into.accept(PlainJson.read(json));
    }
  }

  static TraceSource module(InputFile file, Detection start) {
    Counterexample found = new Counterexample();
    try (Lines lines = file.lines()) {
      lines.skipTo(start.line());
      String definition = lines.advance() ? Pasted.clean(lines.text()) : "";
      ValueText text = new ValueText(lines);
      text.add(definition.replaceFirst("^[^=]*+=*+", ""));
      while (!text.isComplete()) {
        if (!lines.advance()) {
          throw lines.error("the file is cut off inside its counterexample");
        }
        text.add(Pasted.clean(lines.text()));
      }
      try {
        Value value = TlaParser.parse(text.text());
        Records.elements(value.field("state")).forEach(found::addState);
        Records.elements(Records.optional(value, "action")).forEach(found::addEdge);
      } catch (InputException e) {
        throw lines.error("in CounterExample, " + e.getMessage());
      }
      Surroundings.checkAfter(lines, "the counterexample", 0);
    }
    return found.toTrace(file.name(), false);
  }

  private static final class Bare implements Frames {
    private final JsonDocument document;
    private boolean started;

    Bare(JsonDocument document) {
      this.document = document;
    }

    @Override
    public @Nullable Frame next() {
      Frame frame = document.read(json -> Optional.ofNullable(read(json))).orElse(null);
      if (frame == null) {
        document.finish();
      }
      return frame;
    }

    private @Nullable Frame read(JsonParser json) throws IOException {
      boolean first = !started;
      if (first) {
        json.nextToken();
        started = true;
      }
      document.startPiece();
      if (json.nextToken() == JsonToken.END_ARRAY) {
        return null;
      }
      long line = document.line();
      Json.expect(json, JsonToken.START_OBJECT, "a state");
      return new Frame(line, first, Labels.NONE, new State(Records.fields(PlainJson.read(json))));
    }

    @Override
    public void close() {
      document.close();
    }
  }
}
