package dev.lockstep.tools.scratch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * A temporary folder that closing, or Ctrl-C, removes. It uses the JDK alone, since TLC's child JVM
 * loads it too.
 */
public final class TempFolder implements AutoCloseable {
  private final Path path;
  private final Runnable stopWriters;
  private final Thread hook = new Thread(this::discard, "lockstep-folder-cleanup");

  private TempFolder(Path path, Runnable stopWriters) {
    this.path = path;
    this.stopWriters = stopWriters;
  }

  public static TempFolder create(String prefix) throws IOException {
    return create(prefix, () -> {});
  }

  /** As above, with something to run before the folder is removed. It may be run twice. */
  public static TempFolder create(String prefix, Runnable stopWriters) throws IOException {
    TempFolder folder = new TempFolder(Files.createTempDirectory(prefix), stopWriters);
    try {
      Runtime.getRuntime().addShutdownHook(folder.hook);
    } catch (IllegalStateException shuttingDown) {
      delete(folder.path);
      throw new IOException("the run is being stopped", shuttingDown);
    }
    return folder;
  }

  public Path path() {
    return path;
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and finds nothing left.
    }
  }

  private void discard() {
    stopWriters.run();
    delete(path);
  }

  /** Removes as much of a folder as it can. Links are not followed. */
  public static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException alreadyGone) {
      // Someone else may be removing it too, and a leftover is no reason to fail a run.
    }
  }
}
