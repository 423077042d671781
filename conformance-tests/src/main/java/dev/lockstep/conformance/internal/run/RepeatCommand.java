package dev.lockstep.conformance.internal.run;

import dev.lockstep.conformance.internal.judge.Strictness;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The command line that repeats a failure found in JUnit. */
public final class RepeatCommand {
  private RepeatCommand() {}

  /** The origin is a factory, or a command. */
  public static String of(String trace, Object origin, Strictness strictness) {
    String target =
        origin instanceof String command
            ? "--exec " + quote(command)
            : "--adapter " + className(origin.getClass()) + " --classpath " + classPath();
    String level =
        strictness == Strictness.EXACT
            ? ""
            : " --expect " + strictness.name().toLowerCase(Locale.ROOT);
    return "lockstep verify " + quote(trace) + " " + target + level;
  }

  /** A lambda or an inner class cannot be named, so the user has to fill a class in. */
  private static String className(Class<?> type) {
    boolean nameable =
        Arrays.stream(type.getConstructors()).anyMatch(c -> c.getParameterCount() == 0);
    return nameable ? quote(type.getName()) : "CLASS";
  }

  /** The folders of classes that the tests run on. The jars would fill a screen. */
  private static String classPath() {
    Path here = Path.of("").toAbsolutePath();
    String folders =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path", ""))
            .map(entry -> Path.of(entry).toAbsolutePath())
            .filter(entry -> Files.isDirectory(entry) && !entry.equals(here))
            .map(entry -> (entry.startsWith(here) ? here.relativize(entry) : entry).toString())
            .collect(Collectors.joining(File.pathSeparator));
    return folders.isEmpty() ? "PATH" : quote(folders);
  }

  private static String quote(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
