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

  /** The names of all protocols that have bundled traces. */
  public static List<String> protocolNames() {
    return indexed().stream().map(BundledTraces::protocolOf).distinct().toList();
  }

  /** Those of the {@link Protocol}s, which is all that a factory of just those can replay. */
  public static List<TraceSource> all() {
    return of(List.of(Protocol.values()));
  }

  public static List<TraceSource> of(Collection<Protocol> protocols) {
    return ofNames(protocols.stream().map(Protocol::toString).toList());
  }

  /** Those of the protocols with these names. A name without bundled traces adds none. */
  public static List<TraceSource> ofNames(Collection<String> protocols) {
    return indexed().stream().filter(trace -> protocols.contains(protocolOf(trace))).toList();
  }

  public static Optional<TraceSource> named(String name) {
    return indexed().stream().filter(trace -> trace.name().equals(name)).findAny();
  }

  private static String protocolOf(TraceSource trace) {
    return trace.name().substring(0, trace.name().indexOf('/'));
  }

  private static List<TraceSource> indexed() {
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

  private static InputStream resource(String name) {
    InputStream in = BundledTraces.class.getResourceAsStream(FOLDER + name);
    if (in == null) {
      throw new InputException("this build of Lockstep lacks the resource " + FOLDER + name);
    }
    return in;
  }
}
