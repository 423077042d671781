package dev.lockstep.tools.tlc;

import dev.lockstep.format.TraceFiles;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Small specs for tests, and ways to look at what was generated. */
public final class Fixtures {
  private Fixtures() {}

  public static Path spec(String module) {
    return Path.of("src/test/resources/dev/lockstep/tools/fixtures", module + ".tla");
  }

  public static Model load(String module) {
    return Model.load(ModelSource.of(spec(module)));
  }

  /** Writes a module, whose body starts on line 2, and its configuration. */
  public static Path write(Path folder, String module, String body, String config) {
    try {
      Files.createDirectories(folder);
      Files.writeString(folder.resolve(module + ".cfg"), config);
      String text = "---- MODULE " + module + " ----\n" + body + "\n====\n";
      return Files.writeString(folder.resolve(module + ".tla"), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The jar of the bundled TLC. */
  public static Path tlcJar() {
    try (ModelFiles files = ModelFiles.stage(ModelSource.of(spec("Lift")))) {
      return files.classpath().get(0);
    }
  }

  public static List<Trace> traces(Path folder) {
    return TraceFiles.open(folder, warning -> {}).stream().map(TraceSource::load).toList();
  }

  /** The text of each file in a folder, by name. */
  public static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        contents.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return contents;
  }
}
