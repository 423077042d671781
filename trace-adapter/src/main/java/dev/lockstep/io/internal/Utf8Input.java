package dev.lockstep.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns a file as it was saved (gzip, a byte-order mark, UTF-16 or UTF-32) into plain UTF-8. */
public final class Utf8Input extends InputStream {
  private final Reader reader;
  private final char[] chars = new char[8193];
  private byte[] bytes = new byte[0];
  private int position;

  private Utf8Input(InputStream in, Charset charset) {
    this.reader = new InputStreamReader(in, charset.newDecoder());
  }

  /** Takes the stream over, and closes it on failure. */
  public static InputStream of(InputStream raw) throws IOException {
    try {
      PushbackInputStream in = new PushbackInputStream(raw, 4);
      if (peek(in) >>> 16 == 0x1f8b) {
        in = new PushbackInputStream(new WholeGzip(in), 4);
      }
      return decode(in);
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  private static InputStream decode(PushbackInputStream in) throws IOException {
    int head = peek(in);
    if (head >>> 8 == 0xefbbbf) {
      in.readNBytes(3);
      return in;
    } else if (head == 0xfffe0000 || head == 0x0000feff) {
      return new Utf8Input(in, Charset.forName("UTF-32"));
    } else if (head >>> 16 == 0xfffe || head >>> 16 == 0xfeff) {
      return new Utf8Input(in, StandardCharsets.UTF_16);
    } else if (head != 0 && (head & 0x80ff80ff) == 0) {
      return new Utf8Input(in, StandardCharsets.UTF_16LE);
    } else if (head != 0 && (head & 0xff80ff80) == 0) {
      return new Utf8Input(in, StandardCharsets.UTF_16BE);
    }
    return in;
  }

  /** The first four bytes, padded with spaces. */
  private static int peek(PushbackInputStream in) throws IOException {
    byte[] start = in.readNBytes(4);
    in.unread(start);
    int head = 0;
    for (int i = 0; i < 4; i++) {
      head = (head << 8) | (i < start.length ? start[i] & 0xff : ' ');
    }
    return head;
  }

  @Override
  public int read() throws IOException {
    return fill() ? bytes[position++] & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, bytes.length - position);
    System.arraycopy(bytes, position, into, offset, count);
    position += count;
    return count;
  }

  private boolean fill() throws IOException {
    if (position < bytes.length) {
      return true;
    }
    int count = reader.read(chars, 0, chars.length - 1);
    if (count < 0) {
      return false;
    }
    if (Character.isHighSurrogate(chars[count - 1])) {
      count += Math.max(0, reader.read(chars, count, 1));
    }
    bytes = new String(chars, 0, count).getBytes(StandardCharsets.UTF_8);
    position = 0;
    return true;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
