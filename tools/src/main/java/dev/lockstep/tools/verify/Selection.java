package dev.lockstep.tools.verify;

import dev.lockstep.conformance.BundledTraces;
import dev.lockstep.conformance.internal.script.Descriptions;
import dev.lockstep.format.TraceFiles;
import dev.lockstep.io.InputException;
import dev.lockstep.node.ProtocolDescription;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The traces that a run covers.
 *
 * @param leftOut how many of those given are of other protocols
 * @param without the protocols that were wanted, but have no trace
 */
public record Selection(List<TraceSource> traces, int leftOut, Set<String> without) {
  /** The traces that arguments name: files, folders, or bundled traces. */
  public static List<TraceSource> open(List<String> arguments, Consumer<String> warnings) {
    List<TraceSource> traces = new ArrayList<>();
    for (String argument : arguments) {
      boolean bundled =
          !Files.exists(Path.of(argument))
              && BundledTraces.protocolNames().contains(argument.split("/", 2)[0]);
      if (bundled) {
        traces.add(
            BundledTraces.named(argument)
                .orElseThrow(
                    () ->
                        new InputException(
                            argument
                                + ": no such file, folder or bundled trace; see 'lockstep list"
                                + " traces'")));
      } else {
        traces.addAll(TraceFiles.open(Path.of(argument), warnings));
      }
    }
    return traces;
  }

  /**
   * Picks traces by protocol.
   *
   * @param given the user's traces, or none for the bundled ones
   * @param asked the protocols asked for, or none for all that the target follows
   * @param followed those that the target follows, or none if it is a spec adapter
   * @param reference whether the target is the reference nodes, for want of any other
   */
  public static Selection of(
      List<TraceSource> given, Set<String> asked, Set<String> followed, boolean reference) {
    if (reference) {
      requireReference(given, asked, followed);
    }
    if (!followed.isEmpty() && !followed.containsAll(asked)) {
      throw new InputException(
          "the target follows %s, but --protocol asks for %s"
              .formatted(new TreeSet<>(followed), new TreeSet<>(asked)));
    }
    Set<String> wanted = asked.isEmpty() ? followed : asked;
    if (given.isEmpty() && wanted.isEmpty()) {
      throw new InputException(
          "a spec adapter needs traces of its own spec; name a file or a folder");
    } else if (given.isEmpty()) {
      return bundled(wanted);
    }
    Set<String> without = new TreeSet<>(asked);
    List<TraceSource> kept = new ArrayList<>();
    for (TraceSource trace : given) {
      String protocol = wanted.isEmpty() ? null : describedProtocol(trace);
      if (protocol == null || wanted.contains(protocol)) {
        kept.add(trace);
        without.removeIf(name -> protocol == null || name.equals(protocol));
      }
    }
    if (kept.isEmpty()) {
      throw new InputException(
          "none of the traces is of " + new TreeSet<>(wanted) + ", so nothing was checked");
    }
    return new Selection(kept, given.size() - kept.size(), without);
  }

  private static Selection bundled(Set<String> wanted) {
    Set<String> without = new TreeSet<>(wanted);
    BundledTraces.protocolNames().forEach(without::remove);
    if (without.equals(wanted)) {
      throw new InputException(
          "no traces are bundled for %s, only for %s; generate some, and name their folder"
              .formatted(without, BundledTraces.protocolNames()));
    }
    return new Selection(BundledTraces.ofNames(wanted), 0, without);
  }

  private static void requireReference(
      List<TraceSource> given, Set<String> asked, Set<String> followed) {
    Stream<String> needed =
        asked.isEmpty()
            ? given.stream().flatMap(trace -> Stream.ofNullable(describedProtocol(trace)))
            : asked.stream();
    needed
        .filter(name -> !followed.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw new InputException(
                  "there is no reference node for %s, only for %s; give a target with --exec or --adapter"
                      .formatted(name, new TreeSet<>(followed)));
            });
  }

  /** Null for a trace of no known protocol, which is kept so as to be reported, not passed over. */
  private static @Nullable String describedProtocol(TraceSource trace) {
    return Descriptions.read(header(trace)).map(ProtocolDescription::name).orElse(null);
  }

  static Header header(TraceSource trace) {
    try (TraceReader reader = trace.open()) {
      return reader.header();
    }
  }
}
