package dev.lockstep.format;

import dev.lockstep.format.StateGraph.Walk;
import dev.lockstep.io.InputException;
import dev.lockstep.io.internal.Lines;
import dev.lockstep.io.internal.Surroundings;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Opens trace files of any supported format. Whatever is wrong is an {@link InputException}. */
public final class TraceFiles {
  /** The key in {@link Header#meta} of the state, counted from 0, that a lasso returns to. */
  public static final String LOOP = "loop";

  private static final Pattern NUMBERED = Pattern.compile("(?s)(.+)#(\\d{1,9})");
  private static final Pattern TRACE_NAME =
      Pattern.compile("(?s).*\\.(trace\\.jsonl|itf\\.json)(\\.gz)?");

  private TraceFiles() {}

  /**
   * The traces in a file, or in the files under a folder; never none.
   *
   * <p>The traces of a file that holds several are named {@code file#1}, {@code file#2} and so on,
   * and such a name opens that one alone. A state graph gives traces that take all its edges.
   */
  public static List<TraceSource> open(Path path, Consumer<String> warnings) {
    if (Files.isDirectory(path)) {
      return folder(path, warnings);
    }
    Matcher numbered = NUMBERED.matcher(path.toString());
    if (Files.exists(path) || !numbered.matches()) {
      return read(InputFile.of(path), warnings);
    }
    List<TraceSource> all = read(InputFile.of(Path.of(numbered.group(1))), warnings);
    int number = Integer.parseInt(numbered.group(2));
    if (number < 1 || number > all.size()) {
      throw new InputException(path + ": the file holds traces 1 to " + all.size());
    }
    return List.of(all.get(number - 1));
  }

  /** The graph in a file that TLC wrote with {@code -dump dot}. */
  public static StateGraph graph(Path path, Consumer<String> warnings) {
    InputFile file = InputFile.of(path);
    Detection start = start(file);
    if (start.format() != Detection.Format.DOT) {
      throw new InputException(path + ": not a state graph, such as TLC writes with -dump dot");
    }
    return DotFile.read(file, start, warnings);
  }

  static List<TraceSource> read(InputFile file, Consumer<String> warnings) {
    Detection start = start(file);
    List<TraceSource> traces =
        switch (start.format()) {
          case JSON_LINES ->
              List.of(TraceSource.of(file.name(), () -> TraceReader.of(file.name(), file.open())));
          case ITF -> List.of(ItfFile.read(file, start));
          case TLC_JSON -> List.of(TlcDump.json(file, start));
          case TLC_MODULE -> List.of(TlcDump.module(file, start));
          case DOT -> walks(file, DotFile.read(file, start, warnings));
          case TLC_LOG -> TlcLog.read(file, warnings);
        };
    if (traces.isEmpty()) {
      String hint =
          start.hint().isEmpty()
              ? "expected Lockstep's JSON Lines, ITF, or a TLC log, dump or graph"
              : start.hint();
      throw new NoTraceException(file.name() + ": not a trace: " + hint);
    }
    return traces;
  }

  /** The readers of JSON Lines and of logs see every line; the others start at the trace. */
  private static Detection start(InputFile file) {
    Detection start = Detection.of(file);
    Detection.Format format = start.format();
    if (start.line() > 1
        && format != Detection.Format.JSON_LINES
        && format != Detection.Format.TLC_LOG) {
      try (Lines lines = file.lines()) {
        while (lines.advance() && lines.number() < start.line()) {
          Surroundings.checkBefore(lines);
        }
      }
    }
    return start;
  }

  private static List<TraceSource> walks(InputFile file, StateGraph graph) {
    List<Walk> walks = graph.cover();
    String size =
        "%d states (%d initial), %d edges"
            .formatted(graph.states().size(), graph.initial().size(), graph.edges().size());
    Header header = Header.of("", State.EMPTY).withMeta("graph", size);
    List<TraceSource> traces = new ArrayList<>();
    for (Walk walk : walks) {
      String name = file.nameOf(traces.size(), walks.size());
      traces.add(TraceSource.of(name, () -> graph.trace(name, header, walk).open()));
    }
    return traces;
  }

  private static List<TraceSource> folder(Path folder, Consumer<String> warnings) {
    List<TraceSource> traces = new ArrayList<>();
    List<String> passedOver = new ArrayList<>();
    for (Path file : filesUnder(folder)) {
      try {
        traces.addAll(read(InputFile.of(file), warnings));
      } catch (NoTraceException e) {
        if (TRACE_NAME.matcher(file.toString()).matches()) {
          throw e;
        }
        passedOver.add(folder.relativize(file).toString());
      }
    }
    String others =
        String.join(", ", passedOver.subList(0, Math.min(3, passedOver.size())))
            + (passedOver.size() > 3 ? " and " + (passedOver.size() - 3) + " more" : "");
    if (traces.isEmpty()) {
      throw new InputException(
          folder
              + ": there are no traces in this folder"
              + (others.isEmpty() ? "" : ", only " + others));
    } else if (!others.isEmpty()) {
      warnings.accept(folder + ": skipped, as holding no trace: " + others);
    }
    return traces;
  }

  private static List<Path> filesUnder(Path folder) {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> Files.isRegularFile(file) || !Files.exists(file))
          .filter(file -> !isHidden(folder.relativize(file)))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw InputException.of(folder, e);
    } catch (UncheckedIOException e) {
      throw new InputException(folder + ": cannot list " + e.getMessage(), e);
    }
  }

  private static boolean isHidden(Path relative) {
    for (Path name : relative) {
      if (name.toString().startsWith(".")) {
        return true;
      }
    }
    return false;
  }
}
