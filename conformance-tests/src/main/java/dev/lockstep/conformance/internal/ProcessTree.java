package dev.lockstep.conformance.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A shell command and all that it starts, ended together: on request, when the command exits, and
 * when this JVM does.
 *
 * <p>A process whose parent has died is no longer anyone's descendant. So where there is a {@code
 * setsid}, the command gets a process group of its own, which is killed as a whole.
 */
final class ProcessTree {
  private static final long REAP_SECONDS = 2;

  private final Process process;
  private final boolean ownGroup;
  private final Set<ProcessHandle> known = ConcurrentHashMap.newKeySet();
  private final Thread hook = new Thread(this::kill, "lockstep-child-cleanup");
  private boolean killed;

  private ProcessTree(Process process, boolean ownGroup) {
    this.process = process;
    this.ownGroup = ownGroup;
  }

  static ProcessTree start(String command) throws IOException {
    List<String> words = new ArrayList<>();
    Stream.of("/usr/bin/setsid", "/bin/setsid")
        .filter(setsid -> Files.isExecutable(Path.of(setsid)))
        .findFirst()
        .ifPresent(words::add);
    boolean ownGroup = !words.isEmpty();
    words.addAll(
        File.separatorChar == '\\'
            ? List.of("cmd", "/c", command)
            : List.of("/bin/sh", "-c", command));
    ProcessTree tree = new ProcessTree(new ProcessBuilder(words).start(), ownGroup);
    try {
      Runtime.getRuntime().addShutdownHook(tree.hook);
    } catch (IllegalStateException shuttingDown) {
      tree.kill();
      throw new IOException("the run is being stopped", shuttingDown);
    }
    // What it leaves running would hold its pipes open, and make an exit look like a hang.
    CompletableFuture<?> unused = tree.process.onExit().thenRun(tree::kill);
    return tree;
  }

  Process process() {
    return process;
  }

  /** Notes the present descendants, so that they are killed even if they lose their parent. */
  void survey() {
    process.descendants().forEach(known::add);
  }

  synchronized void kill() {
    if (killed) {
      return;
    }
    killed = true;
    if (process.isAlive()) {
      survey();
    }
    // Not Process.destroyForcibly, which closes the pipes and would lose the last of stderr.
    process.toHandle().destroyForcibly();
    known.forEach(ProcessHandle::destroyForcibly);
    if (ownGroup) {
      killGroup();
    }
    exitsWithin(process, TimeUnit.SECONDS.toMillis(REAP_SECONDS));
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running or about to, and finds nothing left to do.
    }
  }

  private void killGroup() {
    try {
      Process kill =
          new ProcessBuilder("/bin/sh", "-c", "kill -s KILL -- -" + process.pid())
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      exitsWithin(kill, TimeUnit.SECONDS.toMillis(REAP_SECONDS));
    } catch (IOException e) {
      // No process can be started. The descendants that were known are dead all the same.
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
