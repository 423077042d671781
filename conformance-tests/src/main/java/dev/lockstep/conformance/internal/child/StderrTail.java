package dev.lockstep.conformance.internal.child;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Drains a child's stderr, so that it never blocks on it, and keeps only the end. */
final class StderrTail {
  private static final int BYTES_KEPT = 4096;
  private static final int LINES_KEPT = 20;
  private static final long GRACE_MILLIS = 50;

  private final byte[] ring = new byte[BYTES_KEPT];
  private final Thread drain;
  private long written;

  StderrTail(InputStream stream) {
    drain = new Thread(() -> drain(stream), "lockstep-child-stderr");
    drain.setDaemon(true);
    drain.start();
  }

  private void drain(InputStream stream) {
    byte[] chunk = new byte[1 << 16];
    try (stream) {
      for (int count = stream.read(chunk); count >= 0; count = stream.read(chunk)) {
        keep(chunk, count);
      }
    } catch (IOException e) {
      // The child is gone, and what it wrote before is kept.
    }
  }

  private synchronized void keep(byte[] chunk, int count) {
    for (int i = Math.max(0, count - BYTES_KEPT); i < count; i++) {
      ring[(int) ((written + i) % BYTES_KEPT)] = chunk[i];
    }
    written += count;
  }

  synchronized void forget() {
    written = 0;
  }

  /** The last lines, after a moment for those still in the pipe. */
  String text() {
    try {
      drain.join(GRACE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return lastLines();
  }

  private synchronized String lastLines() {
    byte[] bytes = new byte[(int) Math.min(written, BYTES_KEPT)];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = ring[(int) ((written - bytes.length + i) % BYTES_KEPT)];
    }
    List<String> lines = new String(bytes, StandardCharsets.UTF_8).lines().toList();
    int from = Math.max(0, lines.size() - LINES_KEPT);
    return (from > 0 || written > BYTES_KEPT ? "...\n" : "")
        + String.join("\n", lines.subList(from, lines.size()));
  }
}
