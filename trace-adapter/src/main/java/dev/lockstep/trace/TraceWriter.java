package dev.lockstep.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.io.AtomicFile;
import dev.lockstep.io.InputException;
import dev.lockstep.io.internal.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes the JSON Lines format. A trace is whole only once {@link #finish} has been called. */
public final class TraceWriter implements AutoCloseable {
  private final String name;
  private final @Nullable AtomicFile file;
  private final JsonGenerator json;
  private long steps;

  private TraceWriter(String name, @Nullable AtomicFile file, OutputStream out, Header header)
      throws IOException {
    this.name = name;
    this.file = file;
    this.json = Json.FACTORY.createGenerator(out).setRootValueSeparator(null);
    LineEncoder.writeHeader(header, json);
    json.writeRaw('\n');
  }

  /** Starts a file that appears when it is finished, gzipped if its name ends in {@code .gz}. */
  public static TraceWriter create(Path path, Header header) {
    AtomicFile file = AtomicFile.create(path);
    try {
      boolean gzip = path.toString().endsWith(".gz");
      OutputStream out = gzip ? new GZIPOutputStream(file.stream(), 1 << 14) : file.stream();
      return new TraceWriter(path.toString(), file, out, header);
    } catch (IOException e) {
      file.close();
      throw InputException.of(path, e);
    }
  }

  /** Starts a trace on a stream, which {@link #finish} closes. */
  public static TraceWriter create(OutputStream out, Header header) {
    try {
      return new TraceWriter("trace output", null, out, header);
    } catch (IOException e) {
      throw InputException.of("trace output", e);
    }
  }

  /** Writes a whole trace to a file. */
  public static void write(TraceSource trace, Path path) {
    try (TraceReader reader = trace.open();
        TraceWriter writer = create(path, reader.header())) {
      for (Step step = reader.next(); step != null; step = reader.next()) {
        writer.write(step);
      }
      writer.finish();
    }
  }

  public void write(Step step) {
    try {
      LineEncoder.writeStep(step, json);
      json.writeRaw('\n');
      steps++;
    } catch (IOException e) {
      throw InputException.of(name, e);
    }
  }

  /** Writes the end line and publishes the file. */
  public void finish() {
    try {
      json.writeRaw("{\"end\":" + steps + "}\n");
      json.close();
    } catch (IOException e) {
      throw InputException.of(name, e);
    }
    if (file != null) {
      file.commit();
    }
  }

  /** Discards an unfinished file. */
  @Override
  public void close() {
    if (file != null) {
      file.close();
    }
  }
}
