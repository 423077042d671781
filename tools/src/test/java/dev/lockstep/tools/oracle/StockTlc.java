package dev.lockstep.tools.oracle;

import dev.lockstep.tools.scratch.TempFolder;
import dev.lockstep.tools.tlc.WarmModels;
import dev.lockstep.trace.State;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaParser;
import dev.lockstep.value.Value;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tlc2.output.EC;

/** What stock TLC says of a spec, from a class loader of its own. */
final class StockTlc implements AutoCloseable {
  /** How a search ends. */
  enum Outcome {
    PASSES,
    VIOLATED,
    FAILS
  }

  record Result(Outcome outcome, Graph graph, String output) {}

  private static final Set<Integer> VIOLATIONS =
      Set.of(
          EC.TLC_INVARIANT_VIOLATED_INITIAL,
          EC.TLC_INVARIANT_VIOLATED_BEHAVIOR,
          EC.TLC_ACTION_PROPERTY_VIOLATED_BEHAVIOR);

  private final URLClassLoader loader =
      new URLClassLoader(
          new URL[] {home(tlc2.TLC.class), home(TlcSearch.class)},
          ClassLoader.getPlatformClassLoader());

  private final TempFolder standard = TempFolder.create("lockstep-oracle");

  StockTlc() throws IOException {
    for (String module : List.of("Naturals.tla", "Sequences.tla", "FiniteSets.tla", "TLC.tla")) {
      try (InputStream text = loader.getResourceAsStream("tla2sany/StandardModules/" + module)) {
        Files.copy(text, standard.path().resolve(module));
      }
    }
  }

  private static URL home(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  @SuppressWarnings("unchecked")
  Result check(Path spec) throws ReflectiveOperationException {
    WarmModels.forgetSpec(loader);
    Object search =
        loader
            .loadClass(TlcSearch.class.getName())
            .getConstructor(Path.class)
            .newInstance(standard.path());
    List<List<String>> rows = ((Function<Path, List<List<String>>>) search).apply(spec);
    Graph graph = new Graph();
    for (List<String> row : rows.subList(1, rows.size())) {
      if (row.size() == 1) {
        graph.initial().add(state(row.get(0)));
      } else {
        Value argument = row.get(2).isEmpty() ? null : TlaParser.parse(row.get(2));
        graph
            .edges()
            .add(new Graph.Edge(state(row.get(0)), row.get(1), argument, state(row.get(3))));
      }
    }
    int code = Integer.parseInt(rows.get(0).get(0));
    Outcome failure = VIOLATIONS.contains(code) ? Outcome.VIOLATED : Outcome.FAILS;
    return new Result(code == EC.NO_ERROR ? Outcome.PASSES : failure, graph, rows.get(0).get(1));
  }

  private static State state(String record) {
    TlaFunction fields = TlaParser.parse(record).asFunction();
    return new State(
        Stream.of("s", "x", "y")
            .collect(Collectors.toMap(name -> name, name -> fields.apply(Value.of(name)))));
  }

  @Override
  public void close() throws IOException {
    standard.close();
    loader.close();
  }
}
