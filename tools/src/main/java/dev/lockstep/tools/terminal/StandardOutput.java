package dev.lockstep.tools.terminal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stdout or stderr in UTF-8. Unlike any other {@link PrintWriter}, it knows why a write failed. */
public final class StandardOutput extends PrintWriter {
  private final Sink sink;

  public StandardOutput(FileDescriptor descriptor) {
    this(new Sink(new FileOutputStream(descriptor)));
  }

  private StandardOutput(Sink sink) {
    super(new OutputStreamWriter(sink, StandardCharsets.UTF_8), true);
    this.sink = sink;
  }

  /** Why some of what was printed to a writer is lost, if any is. */
  public static Optional<String> loss(PrintWriter writer) {
    if (!writer.checkError()) {
      return Optional.empty();
    }
    String cause = writer instanceof StandardOutput ours ? ours.sink.failure : null;
    return Optional.of(cause == null ? "it cannot be written to" : cause);
  }

  private static final class Sink extends OutputStream {
    private final OutputStream stream;
    private volatile @Nullable String failure;

    Sink(OutputStream stream) {
      this.stream = stream;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        stream.write(bytes, offset, length);
      } catch (IOException e) {
        failure = e.getMessage();
        throw e;
      }
    }
  }
}
