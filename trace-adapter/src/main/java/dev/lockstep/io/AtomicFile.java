package dev.lockstep.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** A file that appears whole on {@link #commit}, or not at all. Missing folders are created. */
public final class AtomicFile implements AutoCloseable {
  private final Path target;
  private final Path draft;
  private final OutputStream stream;
  private boolean committed;

  private AtomicFile(Path target, Path draft, OutputStream stream) {
    this.target = target;
    this.draft = draft;
    this.stream = stream;
  }

  public static AtomicFile create(Path target) {
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new InputException(
          target
              + (Files.isDirectory(target)
                  ? ": is a folder, where a file is needed"
                  : ": is not a regular file, so it cannot be replaced"));
    }
    try {
      // Not Files.createTempFile, whose owner-only permissions would outlive the rename.
      String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
      Path draft = target.toAbsolutePath().resolveSibling(".lockstep-" + tag + ".tmp");
      Path folder = draft.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      return new AtomicFile(
          target, draft, Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW));
    } catch (IOException e) {
      throw InputException.of(target, e);
    }
  }

  /** Writes the text as UTF-8. */
  public static void write(Path target, String text) {
    write(target, text.getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path target, byte[] bytes) {
    try (AtomicFile file = create(target)) {
      file.stream.write(bytes);
      file.commit();
    } catch (IOException e) {
      throw InputException.of(target, e);
    }
  }

  /** The unbuffered stream to write to. */
  public OutputStream stream() {
    return stream;
  }

  public void commit() {
    try {
      stream.close();
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      committed = true;
    } catch (IOException e) {
      throw InputException.of(target, e);
    }
  }

  /** Discards whatever was not committed. */
  @Override
  public void close() {
    if (committed) {
      return;
    }
    try {
      stream.close();
      Files.deleteIfExists(draft);
    } catch (IOException e) {
      throw InputException.of(target, e);
    }
  }
}
