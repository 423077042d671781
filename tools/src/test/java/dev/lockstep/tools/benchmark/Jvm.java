package dev.lockstep.tools.benchmark;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Whole processes, with the launcher's options and this JVM's class path. */
final class Jvm {
  private Jvm() {}

  static List<String> command(Class<?> main, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:-UsePerfData", "-XX:+UseParallelGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    return command;
  }

  /** The seconds from its start to its exit, which must be a clean one. */
  static double time(List<String> command, Path folder) {
    Path log = folder.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    return Stopwatch.once(
        () -> {
          try {
            if (builder.start().waitFor() != 0) {
              throw new IOException(Files.readString(log));
            }
          } catch (InterruptedException e) {
            throw new InterruptedIOException();
          }
        });
  }
}
