package dev.lockstep.tools.verify;

import dev.lockstep.conformance.BundledTraces;
import dev.lockstep.format.TraceFiles;
import dev.lockstep.io.InputException;
import dev.lockstep.node.Protocol;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * The traces that a run covers.
 *
 * @param leftOut how many of those given are of other protocols
 */
public record Selection(List<TraceSource> traces, int leftOut) {
  /** The traces that arguments name: files, folders, or bundled traces. */
  public static List<TraceSource> open(List<String> arguments, Consumer<String> warnings) {
    List<TraceSource> traces = new ArrayList<>();
    for (String argument : arguments) {
      boolean bundled =
          !Files.exists(Path.of(argument)) && Protocol.named(argument.split("/", 2)[0]).isPresent();
      if (bundled) {
        traces.add(
            BundledTraces.named(argument)
                .orElseThrow(
                    () ->
                        new InputException(
                            argument
                                + ": no such file, folder or bundled trace; see 'lockstep list traces'")));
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
   */
  public static Selection of(List<TraceSource> given, Set<Protocol> asked, Set<Protocol> followed) {
    if (!followed.isEmpty() && !followed.containsAll(asked)) {
      throw new InputException(
          "the target follows %s, but --protocol asks for %s"
              .formatted(new TreeSet<>(followed), new TreeSet<>(asked)));
    }
    Set<Protocol> wanted = asked.isEmpty() ? followed : asked;
    if (given.isEmpty() && wanted.isEmpty()) {
      throw new InputException(
          "a spec adapter needs traces of its own spec; name a file or a folder");
    } else if (given.isEmpty()) {
      return new Selection(BundledTraces.of(wanted), 0);
    }
    List<TraceSource> kept =
        given.stream().filter(trace -> wanted.isEmpty() || mayBeOf(wanted, trace)).toList();
    if (kept.isEmpty()) {
      throw new InputException(
          "none of the traces is of " + new TreeSet<>(wanted) + ", so nothing was checked");
    }
    return new Selection(kept, given.size() - kept.size());
  }

  /** A trace of no known protocol is kept, so that it is reported rather than passed over. */
  private static boolean mayBeOf(Set<Protocol> wanted, TraceSource trace) {
    return wanted.size() == Protocol.values().length
        || Optional.ofNullable(header(trace).protocol())
            .flatMap(Protocol::named)
            .map(wanted::contains)
            .orElse(true);
  }

  static Header header(TraceSource trace) {
    try (TraceReader reader = trace.open()) {
      return reader.header();
    }
  }
}
