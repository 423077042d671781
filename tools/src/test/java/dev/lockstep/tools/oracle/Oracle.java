package dev.lockstep.tools.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.generate.Cover;
import dev.lockstep.tools.generate.Output;
import dev.lockstep.tools.oracle.StockTlc.Outcome;
import dev.lockstep.tools.scratch.TempFolder;
import dev.lockstep.tools.tlc.Fixtures;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.WarmModels;
import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.RandomStrategy;
import dev.lockstep.tools.walk.Recording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Holds {@code cover}, random walks and {@code validate} against stock TLC on generated specs. */
final class Oracle implements AutoCloseable {
  private static final int WALKS = 3;
  private static final int WALK_DEPTH = 12;

  private final StockTlc tlc = new StockTlc();
  private final WarmModels models = new WarmModels();
  private final Map<String, Integer> tally = new TreeMap<>();

  Oracle() throws IOException {}

  /** How many of each thing have been compared. */
  Map<String, Integer> tally() {
    return tally;
  }

  /** Throws an {@link AssertionError} if Lockstep and TLC disagree on the spec of this seed. */
  void compare(long seed) throws Exception {
    SmallSpec spec = SpecGenerator.generate(seed);
    try (TempFolder folder = TempFolder.create("lockstep-oracle")) {
      count("specs", 1);
      if (spec.isRandom()) {
        compareDraws(spec.withoutChecks(), folder.path());
      } else if (compare(spec, seed, folder.path().resolve("checked")) == Outcome.VIOLATED) {
        compare(spec.withoutChecks(), seed, folder.path().resolve("unchecked"));
      }
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(
          "seed %d: %s%n%s%s%s".formatted(seed, e, spec.body(), spec.checks(), spec.constraints()),
          e);
    }
  }

  private Outcome compare(SmallSpec spec, long seed, Path folder) throws Exception {
    Path file = spec.write(folder);
    StockTlc.Result expected = tlc.check(file);
    count("searches that end " + expected.outcome(), 1);
    assertThat(expected.output()).doesNotContain("Parsing or semantic analysis failed");
    try (Model model = models.load(file)) {
      Graph found = new Graph();
      String verdict = cover(model, folder.resolve("traces"), found);
      assertThat(verdict)
          .as("TLC says%n%s", expected.output())
          .startsWith(expected.outcome().name());
      if (expected.outcome() == Outcome.PASSES) {
        Graph graph = expected.graph();
        assertThat(found.states()).hasSameElementsAs(graph.states());
        assertThat(found.edgesNaming(plain(spec))).isEqualTo(graph.edgesNaming(plain(spec)));
        count("states", graph.states().size());
        count("edges", graph.edges().size());
        // A walk meets a state at other levels than a search, and validate heeds no constraint.
        if (!spec.levels() && spec.constraints().isEmpty()) {
          new AlteredLogs(spec, graph, seed).compare(model, verdictOnLog -> count(verdictOnLog, 1));
        }
        if (!spec.levels()) {
          compareWalks(spec, model, graph);
        }
      }
    }
    return expected.outcome();
  }

  /** Adds the traces that {@code cover} writes to a graph, and says how it ended. */
  private static String cover(Model model, Path folder, Graph found) throws IOException {
    Output output = new Output(Files.createDirectories(folder), file -> {});
    try {
      model.initialStates().forEach(state -> found.initial().add(state.visible()));
      Cover.of(model, 1000).write(index -> true, output);
    } catch (InputException e) {
      return Outcome.FAILS + ": " + e.getMessage();
    }
    if (output.broken() != null) {
      Recording broken = output.broken().recording();
      return broken.violated() != null
          ? Outcome.VIOLATED + ": " + broken.violated()
          : Outcome.FAILS + ": " + broken.error();
    } else if (output.traces() > 0) {
      Fixtures.traces(folder).forEach(found::add);
    }
    return Outcome.PASSES.name();
  }

  /** A random spec has no fixed graph, but its steps are among those of every draw. */
  private void compareDraws(SmallSpec spec, Path folder) throws Exception {
    StockTlc.Result expected = tlc.check(spec.withEveryDraw().write(folder.resolve("every")));
    if (expected.outcome() == Outcome.PASSES) {
      count("random specs", 1);
      try (Model model = models.load(spec.write(folder.resolve("drawn")))) {
        compareWalks(spec, model, expected.graph());
      }
    }
  }

  private void compareWalks(SmallSpec spec, Model model, Graph expected) {
    // Walks order new strings by their text. Other specs' strings have been met by cover before.
    if (spec.isRandom() && spec.body().contains("ToString")) {
      return;
    }
    Graph walked = new Graph();
    for (int i = 0; i < WALKS; i++) {
      Recording walk = new RandomStrategy().trace(model, new Job(1, i, WALK_DEPTH));
      assertThat(walk.ending())
          .as("%s %s", walk.violated(), walk.error())
          .isNotEqualTo(Ending.BROKEN);
      walked.add(walk.trace());
    }
    if (spec.isRandom()) {
      // A draw that TLC may repeat is left out of the record, and then the step is not compared.
      walked.edges().removeIf(edge -> edge.action().equals("A1") && edge.argument() == null);
    }
    assertThat(walked.edgesNaming(plain(spec)))
        .as("random steps")
        .isSubsetOf(expected.edgesNaming(plain(spec)));
    count("edges walked", walked.edges().size());
  }

  private static Set<String> plain(SmallSpec spec) {
    return spec.actions().stream()
        .filter(SmallSpec.Action::plain)
        .map(SmallSpec.Action::name)
        .collect(Collectors.toSet());
  }

  private void count(String what, int more) {
    tally.merge(what, more, Integer::sum);
  }

  @Override
  public void close() throws IOException {
    tlc.close();
    models.close();
  }
}
