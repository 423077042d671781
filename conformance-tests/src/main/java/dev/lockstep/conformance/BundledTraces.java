package dev.lockstep.conformance;

import dev.lockstep.io.InputException;
import dev.lockstep.node.Protocol;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The traces that come with Lockstep. Each is named {@code protocol/name}. */
public final class BundledTraces {
  private static final String FOLDER = "/dev/lockstep/traces/";

  private BundledTraces() {}

  public static List<TraceSource> all() {
    try (InputStream index = resource("index.txt")) {
      return new String(index.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(name -> !name.isBlank())
          .map(
              name ->
                  TraceSource.of(
                      name, () -> TraceReader.of(name, resource(name + ".trace.jsonl.gz"))))
          .toList();
    } catch (IOException e) {
      throw InputException.of(FOLDER + "index.txt", e);
    }
  }

  public static List<TraceSource> of(Collection<Protocol> protocols) {
    return all().stream()
        .filter(trace -> protocols.stream().anyMatch(p -> trace.name().startsWith(p + "/")))
        .toList();
  }

  public static Optional<TraceSource> named(String name) {
    return all().stream().filter(trace -> trace.name().equals(name)).findAny();
  }

  private static InputStream resource(String name) {
    InputStream in = BundledTraces.class.getResourceAsStream(FOLDER + name);
    if (in == null) {
      throw new InputException("this build of Lockstep lacks the resource " + FOLDER + name);
    }
    return in;
  }
}
