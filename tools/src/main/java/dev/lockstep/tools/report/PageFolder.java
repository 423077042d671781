package dev.lockstep.tools.report;

import dev.lockstep.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Names the trace pages of one run, and clears away those of the run before. */
final class PageFolder {
  private static final int LONGEST_NAME = 80;

  private final Path folder;
  private final Set<String> names = new HashSet<>();

  PageFolder(Path folder) {
    this.folder = folder;
  }

  /** A new file name, made only of what is safe on every file system and in an address. */
  String nameFor(String trace) {
    String plain =
        trace
            .toLowerCase(Locale.ROOT)
            .replaceFirst("\\.trace\\.jsonl(\\.gz)?$", "")
            .replaceAll("[^a-z0-9]+", "-");
    String end = plain.substring(Math.max(0, plain.length() - LONGEST_NAME));
    String stem = end.matches("-?") ? "trace" : end.replaceAll("^-|-$", "");
    String name = stem + ".html";
    for (int copy = 2; !names.add(name); copy++) {
      name = stem + "_" + copy + ".html";
    }
    return name;
  }

  /** A page left from an earlier run would show a failure that is no longer there. */
  void removeStalePages() {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.html")) {
      for (Path file : files) {
        if (!names.contains(String.valueOf(file.getFileName()))) {
          removeIfPage(file);
        }
      }
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  static void removeIfPage(Path file) {
    try {
      if (isPage(file)) {
        Files.delete(file);
      }
    } catch (NoSuchFileException gone) {
      // Another shard has removed it.
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private static boolean isPage(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    byte[] opening = Page.OPENING.getBytes(StandardCharsets.UTF_8);
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(opening, in.readNBytes(opening.length));
    }
  }
}
