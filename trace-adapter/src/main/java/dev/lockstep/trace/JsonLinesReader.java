package dev.lockstep.trace;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.lockstep.io.InputException;
import dev.lockstep.io.internal.Json;
import dev.lockstep.io.internal.Lines;
import dev.lockstep.io.internal.Surroundings;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads the JSON Lines format. What stands around the trace is left to {@link Surroundings}. */
final class JsonLinesReader implements TraceReader {
  private final Lines lines;
  private final Header header;
  private long steps;
  private boolean ended;

  JsonLinesReader(Lines lines) {
    this.lines = lines;
    try {
      this.header = readHeader(lines);
    } catch (InputException e) {
      lines.close();
      throw e;
    }
  }

  private static Header readHeader(Lines lines) {
    while (lines.advance()) {
      if (lines.firstCharacter() == '{' && lines.text().contains("\"lockstep-trace\"")) {
        try (JsonParser version = lines.json();
            JsonParser json = lines.json()) {
          LineDecoder.checkVersion(version);
          json.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
          Header header = LineDecoder.header(json);
          expectEndOfLine(json);
          return header;
        } catch (IOException | InputException e) {
          throw located(lines, e);
        }
      }
      Surroundings.checkBeforeHeader(lines);
    }
    throw new InputException(
        lines.name() + ": not a Lockstep trace: no line has \"format\":\"lockstep-trace\"");
  }

  @Override
  public Header header() {
    return header;
  }

  @Override
  public @Nullable Step next() {
    while (!ended && lines.advance()) {
      if (lines.firstCharacter() >= 0) {
        Step step = readLine();
        if (step == null) {
          ended = true;
          Surroundings.checkAfter(lines, "the end line", 0);
        }
        return step;
      }
    }
    if (!ended) {
      throw lines.error("the trace is cut off: there is no end line after step " + steps);
    }
    return null;
  }

  private @Nullable Step readLine() {
    try (JsonParser json = lines.json()) {
      json.nextToken();
      Json.expect(json, JsonToken.START_OBJECT, "a step");
      String field = json.nextFieldName();
      if ("end".equals(field)) {
        readEnd(json);
        return null;
      }
      Step step = LineDecoder.step(field, json);
      expectEndOfLine(json);
      if (step.refused() && !step.changes().isEmpty() && !header.partial()) {
        throw new InputException("a refused step cannot change the state");
      }
      steps++;
      return step;
    } catch (IOException | InputException e) {
      throw located(lines, e);
    }
  }

  private void readEnd(JsonParser json) throws IOException {
    if (json.nextToken() != JsonToken.VALUE_TRUE) {
      Json.expect(json, JsonToken.VALUE_NUMBER_INT, "the number of steps");
      if (json.getLongValue() != steps) {
        throw new InputException(
            "the trace is corrupt: its end line counts %s steps, but it has %d"
                .formatted(json.getText(), steps));
      }
    }
    json.nextToken();
    Json.expect(json, JsonToken.END_OBJECT, "nothing beside \"end\"");
    expectEndOfLine(json);
  }

  private static void expectEndOfLine(JsonParser json) throws IOException {
    if (json.nextToken() != null) {
      throw Json.unexpected(json, "the end of the line");
    }
  }

  private static InputException located(Lines lines, Exception cause) {
    String problem = String.valueOf(cause.getMessage());
    if (cause instanceof JsonProcessingException e) {
      problem =
          lines.isTerminated() || !Json.describe(e).startsWith("invalid JSON")
              ? "the trace is corrupt: " + Json.describe(e)
              : "the trace is cut off in the middle of this line";
    }
    return new InputException(lines.name() + ":" + lines.number() + ": " + problem, cause);
  }

  @Override
  public String position() {
    return lines.name() + ":" + lines.number();
  }

  @Override
  public void close() {
    lines.close();
  }
}
