package dev.lockstep.tools.check;

import dev.lockstep.io.InputException;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A child JVM that runs one of TLC's main classes, and ends no later than this one. */
final class TlcProcess implements AutoCloseable {
  private final Process process;

  /**
   * How to start one.
   *
   * @param scratch its working and temporary folder, which it removes if it is orphaned
   * @param address the only one on which it listens
   * @param properties system properties, each as {@code name=value}
   * @param command the main class and its arguments
   */
  record Launch(
      Path scratch,
      List<Path> classpath,
      InetAddress address,
      List<String> properties,
      List<String> command) {}

  TlcProcess(Launch launch) {
    List<Path> classpath = new ArrayList<>(launch.classpath());
    classpath.add(locationOf(TlcMain.class));
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(
        List.of(
            "-XX:+UseParallelGC",
            "-XX:-UsePerfData",
            "-Xss64m",
            "-Xmx" + (Runtime.getRuntime().maxMemory() >> 20) + "m",
            // A worker asks these packages for its own port.
            "--add-exports=java.rmi/sun.rmi.server=ALL-UNNAMED",
            "--add-exports=java.rmi/sun.rmi.transport=ALL-UNNAMED",
            "-Dfile.encoding=UTF-8",
            "-Dstdout.encoding=UTF-8",
            "-Duser.language=en",
            "-Duser.country=US",
            "-Djava.io.tmpdir=" + launch.scratch(),
            "-Djava.rmi.server.hostname=" + launch.address().getHostAddress()));
    launch.properties().forEach(property -> words.add("-D" + property));
    words.addAll(List.of("-cp", join(classpath), TlcMain.class.getName()));
    words.add(launch.scratch().toString());
    words.addAll(launch.command());
    try {
      process =
          new ProcessBuilder(words)
              .directory(launch.scratch().toFile())
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      throw new InputException("cannot start a JVM for TLC: " + e.getMessage(), e);
    }
  }

  /** All that it prints, on either stream. */
  BufferedReader output() {
    return process.inputReader(StandardCharsets.UTF_8);
  }

  static String join(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  private static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Kills it and waits, so that its folder can be removed. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
