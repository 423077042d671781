package dev.lockstep.tools.verify;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.report.RunPages;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Everything that {@code --report DIR} writes. From {@link #begin} until {@link #write} is through,
 * the folder says that the run has failed, so a run that is killed leaves no passing report.
 */
public final class Reports {
  private final Path folder;
  private final String name;
  private final int shards;
  private final String suffix;

  /**
   * The reports of one run.
   *
   * @param name a word for the command
   * @param shard from 1; the shards of a run can share a folder
   */
  public Reports(Path folder, String name, int shard, int shards) {
    this.folder = folder;
    this.name = name;
    this.shards = shards;
    this.suffix = shards == 1 ? "" : "-" + shard + "-of-" + shards;
  }

  /** Withdraws the run before. Fails now, rather than after a long run, if it cannot write. */
  public void begin() {
    fail("The run has not finished: it is under way, or was stopped.");
    Pattern ours = Pattern.compile("TEST-" + name + "(|-\\d+-of-(\\d+))\\.xml");
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "TEST-*.xml")) {
      for (Path file : files) {
        Matcher parts = ours.matcher(String.valueOf(file.getFileName()));
        // A run that was cut into another number of shards is not this one.
        if (parts.matches()
            && !Integer.toString(shards).equals(parts.group(2) == null ? "1" : parts.group(2))) {
          Files.deleteIfExists(file);
          removePages(parts.group(1));
        }
      }
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  /** Reports that the run has failed with no verdict on any trace. */
  public void fail(String message) {
    removePages(suffix);
    try {
      JUnitXml.writeFailure(message, xml());
    } catch (InputException fullDisk) {
      xml().toFile().delete();
      throw fullDisk;
    }
  }

  /** Writes each kind of report, and gives the files for the user to open. */
  public List<Path> write(Outcome outcome) {
    new RunPages(outcome.traces(), outcome.results(), outcome.byCause(), outcome.repeat())
        .write(summary(suffix), "pages" + suffix);
    JUnitXml.write(outcome, xml());
    return List.of(xml(), summary(suffix));
  }

  private void removePages(String ofShard) {
    RunPages.remove(summary(ofShard), "pages" + ofShard);
  }

  private Path xml() {
    return folder.resolve("TEST-" + name + suffix + ".xml");
  }

  private Path summary(String ofShard) {
    return folder.resolve("index" + ofShard + ".html");
  }
}
