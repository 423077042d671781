package dev.lockstep.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;

/** Reads traces from memory, under the name "in". */
final class Fixtures {
  private Fixtures() {}

  static String text(String name) {
    try (InputStream in = Fixtures.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Trace> read(byte[] bytes, Consumer<String> warnings) {
    InputFile file = new InputFile("in", () -> new ByteArrayInputStream(bytes));
    return TraceFiles.read(file, warnings).stream().map(TraceSource::load).toList();
  }

  static List<Trace> read(String text, Consumer<String> warnings) {
    return read(text.getBytes(UTF_8), warnings);
  }

  /** Fails on a warning. */
  static List<Trace> read(byte[] bytes) {
    return read(
        bytes,
        warning -> {
          throw new AssertionError(warning);
        });
  }

  static Trace only(String text) {
    List<Trace> traces = read(text.getBytes(UTF_8));
    if (traces.size() != 1) {
      throw new AssertionError(traces.size() + " traces");
    }
    return traces.get(0);
  }
}
