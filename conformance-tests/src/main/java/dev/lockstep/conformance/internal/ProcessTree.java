package dev.lockstep.conformance.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A shell command and all that it starts, ended together: on request, when the command exits, and
 * when this JVM does.
 *
 * <p>A process whose parent has died is no longer anyone's descendant. So where there is a {@code
 * setsid}, the command gets a process group of its own, and a reaper kills that group once its pipe
 * from this JVM closes. That happens even if the JVM is killed and runs no hook.
 */
final class ProcessTree {
  private static final long REAP_MILLIS = 2000;

  private final Set<ProcessHandle> known = ConcurrentHashMap.newKeySet();
  private final Thread hook = new Thread(this::kill, "lockstep-child-cleanup");
  private @Nullable Process process;
  private @Nullable Process reaper;
  private boolean killed;

  private ProcessTree() {}

  static ProcessTree start(String command) throws IOException {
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
  private synchronized void launch(String command) throws IOException {
    if (killed) {
      throw new IllegalStateException("the hook has run");
    }
    Optional<String> setsid =
        Stream.of("/usr/bin/setsid", "/bin/setsid")
            .filter(path -> Files.isExecutable(Path.of(path)))
            .findFirst();
    process = shell(setsid, command).start();
    if (setsid.isPresent()) {
      reaper =
          shell(setsid, "read end; kill -s KILL -- -" + process.pid())
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
    }
    // What it leaves running would hold its pipes open, and make an exit look like a hang.
    process.onExit().thenRun(this::kill);
  }

  private static ProcessBuilder shell(Optional<String> setsid, String command) {
    Stream<String> words =
        File.separatorChar == '\\'
            ? Stream.of("cmd", "/c", command)
            : Stream.of("/bin/sh", "-c", command);
    return new ProcessBuilder(Stream.concat(setsid.stream(), words).toList());
  }

  Process process() {
    return Objects.requireNonNull(process);
  }

  /** Notes the present descendants, so that they are killed even if they lose their parent. */
  void survey() {
    if (process().isAlive()) {
      process().descendants().forEach(known::add);
    }
  }

  synchronized void kill() {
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

  static boolean exitsWithin(Process process, long millis) {
    try {
      return process.waitFor(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
