package dev.lockstep.format;

import dev.lockstep.io.InputException;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Opens trace files of any supported format. */
public final class TraceFiles {
  private TraceFiles() {}

  /** The traces in a file, or in the files under a folder; never none. */
  public static List<TraceSource> open(Path path, Consumer<String> warnings) {
    if (!Files.isDirectory(path)) {
      return List.of(TraceSource.of(path.toString(), () -> read(path)));
    }
    try (Stream<Path> files = Files.walk(path)) {
      List<TraceSource> traces =
          files
              .filter(file -> file.toString().matches(".*\\.jsonl(\\.gz)?"))
              .sorted()
              .flatMap(file -> open(file, warnings).stream())
              .toList();
      if (traces.isEmpty()) {
        throw new InputException(path + ": there are no traces in this folder");
      }
      return traces;
    } catch (IOException e) {
      throw InputException.of(path, e);
    }
  }

  private static TraceReader read(Path file) {
    try {
      return TraceReader.of(file.toString(), Files.newInputStream(file));
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }
}
