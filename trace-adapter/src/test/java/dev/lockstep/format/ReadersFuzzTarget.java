package dev.lockstep.format;

import dev.lockstep.io.InputException;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.TlaParser;
import dev.lockstep.value.Value;
import java.nio.charset.StandardCharsets;

/** The entry point for Jazzer: whatever the bytes, a reader gives traces or an input error. */
public final class ReadersFuzzTarget {
  private ReadersFuzzTarget() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    allowingInputErrors(() -> Fixtures.read(bytes, warning -> {}).forEach(Trace::states));
    allowingInputErrors(() -> print(TlaParser.parse(new String(bytes, StandardCharsets.UTF_8))));
  }

  private static void print(Value value) {
    if (value.toString().isEmpty()) {
      throw new AssertionError("a value prints as nothing");
    }
  }

  private static void allowingInputErrors(Runnable reading) {
    try {
      reading.run();
    } catch (InputException e) {
      if (e.getMessage() == null || e.getMessage().endsWith(": null")) {
        throw new AssertionError("an error gives no cause", e);
      }
    }
  }
}
