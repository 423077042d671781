package dev.lockstep.tools.verify;

import dev.lockstep.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Everything that {@code --report DIR} writes. */
public final class Reports {
  private Reports() {}

  /** Fails before a long run, rather than after it, if the folder cannot be made. */
  public static void prepare(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  /**
   * Writes each kind of report, and gives the files for the user to open.
   *
   * @param run names the files, so that shards can share a folder
   */
  public static List<Path> write(Outcome outcome, Path folder, String run) {
    return List.of(JUnitXml.write(outcome, folder.resolve("TEST-" + run + ".xml")));
  }
}
