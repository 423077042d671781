package dev.lockstep.process.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A command and all that it starts, ended together: on request, when the command exits, and when
 * this JVM does.
 *
 * <p>A process whose parent has died is no longer anyone's descendant. So where there is a {@code
 * setsid}, the command gets a process group of its own, and a reaper kills that group once its pipe
 * from this JVM closes. That happens even if the JVM is killed and runs no hook. The command waits
 * at a gate until its reaper is ready, and never runs if this JVM dies before that.
 */
public final class ProcessTree {
  private static final long REAP_MILLIS = 2000;

  /** Takes one line from stdin, which a shell reads byte by byte, and then becomes the command. */
  private static final String GATE = "read -r lockstep_gate && exec \"$@\"";

  private final Set<ProcessHandle> known = ConcurrentHashMap.newKeySet();
  private final Thread hook = new Thread(this::kill, "lockstep-child-cleanup");
  private @Nullable Process process;
  private @Nullable Process reaper;
  private boolean killed;

  private ProcessTree() {}

  /** Starts a line of the system's shell. */
  public static ProcessTree start(String line) throws IOException {
    return start(
        File.separatorChar == '\\'
            ? new ProcessBuilder("cmd", "/c", line)
            : new ProcessBuilder("/bin/sh", "-c", line));
  }

  /**
   * Starts a command whose stdin is a pipe. One that cannot be run either throws, or exits with a
   * shell's status 126 or 127.
   */
  public static ProcessTree start(ProcessBuilder command) throws IOException {
    ProcessTree tree = new ProcessTree();
    try {
      // First, so that no process starts while the JVM is on its way out.
      Runtime.getRuntime().addShutdownHook(tree.hook);
      tree.launch(command);
      return tree;
    } catch (IllegalStateException shuttingDown) {
      throw new IOException("the run is being stopped", shuttingDown);
    } catch (IOException e) {
      tree.kill();
      throw e;
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the clean-up.
  private synchronized void launch(ProcessBuilder command) throws IOException {
    if (killed) {
      throw new IllegalStateException("the hook has run");
    }
    Optional<String> setsid =
        Stream.of("/usr/bin/setsid", "/bin/setsid")
            .filter(path -> Files.isExecutable(Path.of(path)))
            .findFirst();
    if (setsid.isPresent()) {
      launchWithReaper(setsid.get(), command);
    } else {
      process = command.start();
    }
    // What it leaves running would hold its pipes open, and make an exit look like a hang.
    process().onExit().thenRun(this::kill);
  }

  private void launchWithReaper(String setsid, ProcessBuilder command) throws IOException {
    List<String> gated = new ArrayList<>(List.of(setsid, "/bin/sh", "-c", GATE, "sh"));
    gated.addAll(command.command());
    process = command.command(gated).start();
    reaper =
        new ProcessBuilder(
                setsid, "/bin/sh", "-c", "echo; read -r end; kill -s KILL -- -" + process.pid())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    // Until it has spoken it may still be in our process group, and die of a signal sent to that.
    if (reaper.getInputStream().read() < 0) {
      throw new IOException("cannot start the process that would clean up after it");
    }
    process.getOutputStream().write('\n');
    process.getOutputStream().flush();
  }

  public Process process() {
    return Objects.requireNonNull(process);
  }

  /** Notes the present descendants, so that they are killed even if they lose their parent. */
  public void survey() {
    known.removeIf(descendant -> !descendant.isAlive());
    if (process().isAlive()) {
      process().descendants().forEach(known::add);
    }
  }

  public synchronized void kill() {
    if (!killed && process != null) {
      survey();
      // Not Process.destroyForcibly, which closes the pipes and would lose the last of stderr.
      process.toHandle().destroyForcibly();
      known.forEach(ProcessHandle::destroyForcibly);
      reap();
      exitsWithin(process, REAP_MILLIS);
    }
    killed = true;
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running or about to, and finds nothing left to do.
    }
  }

  private void reap() {
    try {
      if (reaper != null) {
        reaper.getOutputStream().close();
        exitsWithin(reaper, REAP_MILLIS);
      }
    } catch (IOException e) {
      // Someone has killed the reaper. The descendants that were known are dead all the same.
    }
  }

  public static boolean exitsWithin(Process process, long millis) {
    try {
      return process.waitFor(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
