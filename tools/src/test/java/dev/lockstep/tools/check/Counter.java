package dev.lockstep.tools.check;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A small model with (Top + 1)(Top + 2) / 2 states. */
final class Counter {
  static final String SAFE = "INVARIANT Bounded\nCHECK_DEADLOCK FALSE";

  private Counter() {}

  /** Writes the module, and a configuration that checks the given things. */
  static Path in(Path folder, String checks) throws IOException {
    Files.writeString(
        folder.resolve("Counter.cfg"),
        "SPECIFICATION Spec\nCONSTANTS Top = 3 Limit = 1000\n" + checks + "\n");
    try (InputStream module = Counter.class.getResourceAsStream("Counter.tla")) {
      return Files.write(folder.resolve("Counter.tla"), module.readAllBytes());
    }
  }
}
