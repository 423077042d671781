package dev.lockstep.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * All the members of a gzip file. The JDK's stream stops without a word at whatever is not the
 * whole header of another member, such as text that was appended or a member that was cut.
 */
final class WholeGzip extends GZIPInputStream {
  private static final int TRAILER_BYTES = 8;

  private final Counted source;
  private long filledTo;

  WholeGzip(InputStream in) throws IOException {
    this(new Counted(in));
  }

  private WholeGzip(Counted source) throws IOException {
    super(source, 1 << 14);
    this.source = source;
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    filledTo = source.count;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = super.read(into, offset, length);
    if (count < 0) {
      source.transferTo(OutputStream.nullOutputStream());
      long end = filledTo - inf.getRemaining() + TRAILER_BYTES;
      if (source.count > end) {
        throw new ZipException("what follows byte " + end + " is cut off, or is not gzip");
      }
    }
    return count;
  }

  private static final class Counted extends InputStream {
    private final InputStream in;
    private long count;

    Counted(InputStream in) {
      this.in = in;
    }

    @Override
    public int read() throws IOException {
      int value = in.read();
      count += value < 0 ? 0 : 1;
      return value;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      count += Math.max(0, read);
      return read;
    }

    /** Java 17 looks for a further member only if this says that there is more. */
    @Override
    public int available() {
      return 1;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
