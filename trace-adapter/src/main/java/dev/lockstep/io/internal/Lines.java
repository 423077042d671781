package dev.lockstep.io.internal;

import com.fasterxml.jackson.core.JsonParser;
import dev.lockstep.io.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.ZipException;

/** The lines of a text file, of bounded length, ended by LF, CRLF or CR. */
public final class Lines implements AutoCloseable {
  private static final byte[] MARK = "\ufeff".getBytes(StandardCharsets.UTF_8);

  private final String name;
  private final InputStream in;
  private byte[] buffer = new byte[1 << 14];
  private int start;
  private int end;
  private int next;
  private int filled;
  private long number;
  private long bytesRead;
  private boolean afterCarriageReturn;
  private boolean terminated;

  public Lines(String name, InputStream raw) {
    this.name = name;
    try {
      this.in = Utf8Input.of(raw);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** A failure to read or decode, in the user's terms. */
  public static InputException unreadable(String name, IOException e) {
    if (e instanceof EOFException) {
      return new InputException(name + ": the file is cut off: its gzip data ends early", e);
    } else if (e instanceof ZipException) {
      return new InputException(name + ": the gzip data is corrupt: " + e.getMessage(), e);
    } else if (e instanceof CharacterCodingException) {
      return new InputException(name + ": the UTF-16 text is corrupt or cut off", e);
    }
    return InputException.of(name, e);
  }

  /** Moves to the next line, and says whether there is one. */
  public boolean advance() {
    start = next;
    if (afterCarriageReturn && (start < filled || fill()) && buffer[start] == '\n') {
      start++;
    }
    int length = 0;
    do {
      for (int i = start + length; i < filled; i++) {
        if (buffer[i] == '\n' || buffer[i] == '\r') {
          afterCarriageReturn = buffer[i] == '\r';
          return found(i, true);
        }
      }
      length = filled - start;
      if (length > Limits.LINE_BYTES) {
        throw InputException.at(name, number + 1, "the line is " + Limits.TOO_LONG);
      }
    } while (fill());
    afterCarriageReturn = false;
    next = filled;
    end = filled;
    return length > 0 && found(filled, false);
  }

  private boolean found(int at, boolean withTerminator) {
    end = at;
    // Files that were joined keep their byte-order marks.
    if (at - start >= MARK.length
        && buffer[start] == MARK[0]
        && Arrays.equals(buffer, start, start + MARK.length, MARK, 0, MARK.length)) {
      start += MARK.length;
    }
    next = withTerminator ? at + 1 : at;
    terminated = withTerminator;
    number++;
    return true;
  }

  private boolean fill() {
    System.arraycopy(buffer, start, buffer, 0, filled - start);
    filled -= start;
    start = 0;
    if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.min(2 * filled, Limits.LINE_BYTES + 1));
    }
    try {
      int count = in.read(buffer, filled, buffer.length - filled);
      filled += Math.max(0, count);
      bytesRead += Math.max(0, count);
      return count >= 0;
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** The line's first character that is not blank, or -1. */
  public int firstCharacter() {
    for (int i = start; i < end; i++) {
      if (buffer[i] != ' ' && buffer[i] != '\t') {
        return buffer[i] & 0xff;
      }
    }
    return -1;
  }

  public String text() {
    return new String(buffer, start, end - start, StandardCharsets.UTF_8);
  }

  /** Refuses a line that holds data but is not UTF-8, since its code page could only be guessed. */
  public void requireUtf8() {
    for (int i = start; i < end && terminated; i++) {
      if (buffer[i] < 0) {
        try {
          StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(buffer, start, end - start));
          return;
        } catch (CharacterCodingException e) {
          throw error(Json.NOT_UTF8);
        }
      }
    }
  }

  /** A parser over the line, valid until the next {@link #advance}. */
  public JsonParser json() throws IOException {
    return Json.FACTORY.createParser(buffer, start, end - start);
  }

  /** False for a last line with no line break, which may have been cut short. */
  public boolean isTerminated() {
    return terminated;
  }

  public String name() {
    return name;
  }

  public long bytesRead() {
    return bytesRead;
  }

  /** Moves on until the next line is the one of this number. */
  public void skipTo(long line) {
    boolean more = true;
    while (more && number < line - 1) {
      more = advance();
    }
  }

  public long number() {
    return number;
  }

  public InputException error(String problem) {
    return InputException.at(name, number, problem);
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw InputException.of(name, e);
    }
  }
}
