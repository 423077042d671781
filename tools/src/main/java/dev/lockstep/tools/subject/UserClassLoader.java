package dev.lockstep.tools.subject;

import dev.lockstep.io.InputException;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The user's class path. Its libraries win over ours; only Lockstep's own classes are shared. */
final class UserClassLoader extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  /** Takes folders, jars and {@code folder/*}, as {@code java -cp} does. */
  UserClassLoader(String classPath) {
    super(urls(classPath), getPlatformClassLoader());
  }

  private static URL[] urls(String classPath) {
    List<URL> urls = new ArrayList<>();
    for (String entry : classPath.strip().split(File.pathSeparator, -1)) {
      try {
        for (Path path : entry.isEmpty() ? List.<Path>of() : expand(entry)) {
          urls.add(path.toRealPath().toUri().toURL());
        }
      } catch (IOException e) {
        throw InputException.of("--classpath " + entry, e);
      }
    }
    return urls.toArray(URL[]::new);
  }

  private static List<Path> expand(String entry) throws IOException {
    if (!entry.endsWith("*")) {
      return List.of(Path.of(entry));
    }
    try (Stream<Path> files = Files.list(Path.of(entry.substring(0, entry.length() - 1)))) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    ClassLoader ours = UserClassLoader.class.getClassLoader();
    boolean shared = name.startsWith("dev.lockstep.");
    try {
      return shared ? ours.loadClass(name) : super.findClass(name);
    } catch (ClassNotFoundException e) {
      return shared ? super.findClass(name) : ours.loadClass(name);
    }
  }
}
