package dev.lockstep.tools.prove;

import dev.lockstep.io.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A temporary folder to run a program in. Closing it, or Ctrl-C, leaves nothing of either. */
final class Workspace implements AutoCloseable {
  private static final long SURVEY_MILLIS = 200;

  private final Set<ProcessHandle> solvers = new HashSet<>();
  private final Path folder;
  private final Thread hook = new Thread(this::discard);
  private @Nullable Process process;
  private boolean discarded;

  /** How a program ended, and its stdout and stderr together. */
  record Exit(int status, String output) {}

  private Workspace(Path folder) {
    this.folder = folder;
  }

  static Workspace create() {
    try {
      Workspace workspace = new Workspace(Files.createTempDirectory("lockstep-prove"));
      Runtime.getRuntime().addShutdownHook(workspace.hook);
      return workspace;
    } catch (IOException e) {
      throw InputException.of("temporary folder", e);
    }
  }

  Path folder() {
    return folder;
  }

  void write(TlaModule module) {
    Path file = folder.resolve(module.name() + ".tla");
    try {
      Files.writeString(file, module.text(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  Exit run(List<String> command) throws IOException {
    Path log = folder.resolve("output.log");
    try {
      Process started = start(command, log);
      while (!started.waitFor(SURVEY_MILLIS, TimeUnit.MILLISECONDS)) {
        survey();
      }
      int status = started.exitValue();
      synchronized (this) {
        requireOpen();
        return new Exit(status, Files.readString(log, StandardCharsets.ISO_8859_1));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InputException("interrupted", e);
    }
  }

  private synchronized Process start(List<String> command, Path log) throws IOException {
    requireOpen();
    Process started =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    process = started;
    started.getOutputStream().close();
    return started;
  }

  /** tlapm ends a solver by SIGHUP, so under nohup one that has timed out would outlive it. */
  private synchronized void survey() {
    solvers.removeIf(solver -> !solver.isAlive());
    if (process != null && process.isAlive()) {
      process.descendants().forEach(solvers::add);
    }
  }

  private void requireOpen() {
    if (discarded) {
      throw new InputException("interrupted");
    }
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook has nothing left to do.
    }
  }

  private synchronized void discard() {
    discarded = true;
    survey();
    if (process != null) {
      process.destroyForcibly();
    }
    solvers.forEach(ProcessHandle::destroyForcibly);
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException gone) {
      // The verdict stands whether or not the folder could be removed.
    }
  }
}
