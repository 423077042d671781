package dev.lockstep.tools.prove;

import dev.lockstep.io.InputException;
import dev.lockstep.process.internal.ProcessTree;
import dev.lockstep.tools.scratch.TempFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A temporary folder to run a program in. Closing it, or Ctrl-C, leaves nothing of either. */
final class Workspace implements AutoCloseable {
  private static final long SURVEY_MILLIS = 200;
  private static final int NOT_EXECUTABLE = 126;
  private static final int NOT_FOUND = 127;

  private final TempFolder folder;
  private @Nullable ProcessTree running;
  private boolean discarded;

  /** How a program ended, and its stdout and stderr together. */
  record Exit(int status, String output) {}

  private Workspace() throws IOException {
    this.folder = TempFolder.create("lockstep-prove", this::stop);
  }

  static Workspace create() {
    try {
      return new Workspace();
    } catch (IOException e) {
      throw InputException.of("temporary folder", e);
    }
  }

  Path folder() {
    return folder.path();
  }

  void write(TlaModule module) {
    Path file = folder().resolve(module.name() + ".tla");
    try {
      Files.writeString(file, module.text(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  Exit run(List<String> command) throws IOException {
    Path log = folder().resolve("output.log");
    try {
      ProcessTree tree = start(command, log);
      // tlapm ends a solver by SIGHUP, so under nohup one that has timed out would outlive it.
      while (!tree.process().waitFor(SURVEY_MILLIS, TimeUnit.MILLISECONDS)) {
        tree.survey();
      }
      tree.kill();
      int status = tree.process().exitValue();
      synchronized (this) {
        requireOpen();
        String output = Files.readString(log, StandardCharsets.ISO_8859_1);
        if (status == NOT_EXECUTABLE || status == NOT_FOUND) {
          throw new IOException("cannot be run: " + output.strip());
        }
        return new Exit(status, output);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InputException("interrupted", e);
    }
  }

  private synchronized ProcessTree start(List<String> command, Path log) throws IOException {
    requireOpen();
    running =
        ProcessTree.start(
            new ProcessBuilder(command)
                .directory(folder().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile()));
    running.process().getOutputStream().close();
    return running;
  }

  private void requireOpen() {
    if (discarded) {
      throw new InputException("interrupted");
    }
  }

  @Override
  public void close() {
    folder.close();
  }

  private synchronized void stop() {
    discarded = true;
    if (running != null) {
      running.kill();
    }
  }
}
