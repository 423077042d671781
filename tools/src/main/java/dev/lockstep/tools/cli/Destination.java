package dev.lockstep.tools.cli;

import dev.lockstep.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Refuses an {@code --out} before a long run rather than after it, and leaves nothing there. */
final class Destination {
  private Destination() {}

  /** A folder that can be written to, or could be made. */
  static void requireFolder(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new InputException(
          (Files.exists(folder) ? folder : existing) + ": is a file, where a folder is needed");
    }
    try {
      // Permissions do not tell: they allow root everything, on /proc too.
      Files.delete(Files.createTempFile(existing, ".lockstep-", ".tmp"));
    } catch (IOException e) {
      throw InputException.of(folder + ": cannot write in " + existing, e);
    }
  }

  static void requireFile(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": is a folder, where a file is needed");
    }
    requireFolder(file.resolveSibling(""));
  }
}
