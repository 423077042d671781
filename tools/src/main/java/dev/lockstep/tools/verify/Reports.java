package dev.lockstep.tools.verify;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.report.RunPages;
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
   * @param run a word, and for a shard {@code -I-of-N}, so that shards can share a folder
   */
  public static List<Path> write(Outcome outcome, Path folder, String run) {
    Path xml = JUnitXml.write(outcome, folder.resolve("TEST-" + run + ".xml"));
    String shard = run.replaceFirst("^[^-]*", "");
    Path summary = folder.resolve("index" + shard + ".html");
    new RunPages(outcome.traces(), outcome.results(), outcome.byCause(), outcome.repeat())
        .write(summary, "pages" + shard);
    return List.of(xml, summary);
  }
}
