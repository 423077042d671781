package dev.lockstep.conformance.internal.child;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.lockstep.io.SafeText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The lines of a child's stdout, in bounded memory. */
final class ReplyLines {
  private static final int MOST_BYTES = 16 << 20;
  private static final int BYTES_QUOTED = 200;

  private final InputStream in;
  private byte[] buffer = new byte[1 << 14];
  private int length;
  private int consumed;
  private int filled;

  ReplyLines(InputStream in) {
    this.in = in;
  }

  /** Waits for the next line, and says whether there is one. */
  boolean advance() throws IOException {
    filled -= consumed;
    System.arraycopy(buffer, consumed, buffer, 0, filled);
    consumed = 0;
    for (length = 0; length < filled || fill(); length++) {
      if (buffer[length] == '\n') {
        consumed = length + 1;
        return true;
      }
    }
    return false;
  }

  private boolean fill() throws IOException {
    if (filled == MOST_BYTES) {
      throw new ChildFault(
          "flooded", "it wrote a line longer than " + (MOST_BYTES >> 20) + " MiB: " + quote());
    } else if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * filled);
    }
    int count = in.read(buffer, filled, buffer.length - filled);
    filled += Math.max(0, count);
    return count > 0;
  }

  JsonParser parser(JsonFactory factory) throws IOException {
    return factory.createParser(buffer, 0, length);
  }

  /** The start of the line, safe for a terminal. */
  String quote() {
    String text = new String(buffer, 0, Math.min(length, BYTES_QUOTED), StandardCharsets.UTF_8);
    return length == 0
        ? "(an empty line)"
        : SafeText.line(text) + (length > BYTES_QUOTED ? "..." : "");
  }
}
