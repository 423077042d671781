package dev.lockstep.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.lockstep.io.InputException;
import dev.lockstep.io.internal.Json;
import dev.lockstep.io.internal.Limits;
import dev.lockstep.io.internal.Lines;
import dev.lockstep.io.internal.Surroundings;
import dev.lockstep.io.internal.Utf8Input;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;

/** One pass over a JSON document inside a file, with a bound on each piece that is read. */
final class JsonDocument implements AutoCloseable {
  interface Reading<T> {
    T from(JsonParser json) throws IOException;
  }

  private final String name;
  private final long firstLine;
  private final InputStream in;
  private final JsonParser json;
  private long pieceBytes;
  private boolean exhausted;

  JsonDocument(InputFile file, Detection start) {
    this.name = file.name();
    this.firstLine = start.line();
    try {
      this.in = Utf8Input.of(file.open());
      in.readNBytes(start.offset());
      this.json = Json.FACTORY.createParser(new Metered(in));
      json.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
    } catch (IOException e) {
      throw Lines.unreadable(name, e);
    }
  }

  /** Runs a reading, and gives any error a place. */
  <T> T read(Reading<T> reading) {
    try {
      return reading.from(json);
    } catch (JsonProcessingException e) {
      throw error(exhausted ? "the file is cut off inside its JSON" : Json.describe(e), e);
    } catch (InputException e) {
      throw error(String.valueOf(e.getMessage()), e);
    } catch (IOException e) {
      throw Lines.unreadable(name, e);
    }
  }

  /** Accounts for the rest of the file, once the document's last token has been read. */
  void finish() {
    long linesBefore = line() - 1;
    ByteArrayOutputStream ahead = new ByteArrayOutputStream();
    read(parser -> parser.releaseBuffered(ahead));
    InputStream rest = new SequenceInputStream(new ByteArrayInputStream(ahead.toByteArray()), in);
    try (Lines lines = new Lines(name, rest)) {
      Surroundings.checkAfter(lines, "the JSON document", linesBefore);
    }
  }

  /** Says that a new state begins, so that the size limit applies to each and not to their sum. */
  void startPiece() {
    pieceBytes = 0;
  }

  long line() {
    return firstLine - 1 + json.currentLocation().getLineNr();
  }

  private InputException error(String problem, Exception cause) {
    return new InputException(name + ":" + line() + ": " + problem, cause);
  }

  @Override
  public void close() {
    try {
      json.close();
    } catch (IOException e) {
      throw InputException.of(name, e);
    }
  }

  private final class Metered extends FilterInputStream {
    Metered(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (pieceBytes > Limits.LINE_BYTES) {
        throw new InputException("a state is " + Limits.TOO_LONG);
      }
      int count = in.read(into, offset, length);
      exhausted = count < 0;
      pieceBytes += count;
      return count;
    }
  }
}
