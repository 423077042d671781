package dev.lockstep.format;

import dev.lockstep.io.InputException;
import dev.lockstep.io.internal.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Input that can be read more than once, under the name that the user knows it by. */
record InputFile(String name, Opener opener) {
  interface Opener {
    InputStream open() throws IOException;
  }

  static InputFile of(Path path) {
    Path stored = Files.exists(path) && !Files.isRegularFile(path) ? spool(path) : path;
    return new InputFile(path.toString(), () -> Files.newInputStream(stored));
  }

  /** A pipe can be read only once. */
  private static Path spool(Path pipe) {
    try (InputStream in = Files.newInputStream(pipe)) {
      Path copy = Files.createTempFile("lockstep", ".trace");
      copy.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      return copy;
    } catch (IOException e) {
      throw InputException.of(pipe, e);
    }
  }

  InputStream open() {
    try {
      return opener.open();
    } catch (IOException e) {
      throw InputException.of(name, e);
    }
  }

  Lines lines() {
    return new Lines(name, open());
  }

  /** The name of one of the file's traces, counted from 0. */
  String nameOf(int trace, int traces) {
    return traces == 1 ? name : name + "#" + (trace + 1);
  }
}
