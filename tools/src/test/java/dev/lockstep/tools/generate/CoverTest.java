package dev.lockstep.tools.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.format.StateGraph;
import dev.lockstep.format.TraceFiles;
import dev.lockstep.tools.cli.Run;
import dev.lockstep.tools.tlc.Fixtures;
import dev.lockstep.tools.tlc.ModelFiles;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Trace;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoverTest {
  private static final Path LIFT = Fixtures.spec("Lift");

  @TempDir static Path shared;
  @TempDir Path out;

  private record Edge(State from, String action, State to) {}

  @BeforeAll
  static void letTlcDumpItsOwnGraph() throws Exception {
    try (ModelFiles files = ModelFiles.stage(ModelSource.of(LIFT))) {
      String library =
          files.modulePath().stream()
              .map(Path::toString)
              .collect(Collectors.joining(File.pathSeparator));
      Process tlc =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-Djava.io.tmpdir=" + shared,
                  "-DTLA-Library=" + library,
                  "-cp",
                  files.classpath().get(0).toString(),
                  "tlc2.TLC",
                  "-metadir",
                  shared.resolve("states").toString(),
                  "-dump",
                  "dot,actionlabels",
                  dump().toString(),
                  files.spec().toString())
              .redirectErrorStream(true)
              .redirectOutput(shared.resolve("log").toFile())
              .start();
      try {
        assertThat(tlc.waitFor(2, TimeUnit.MINUTES)).isTrue();
        assertThat(tlc.exitValue()).as(Files.readString(shared.resolve("log"))).isZero();
      } finally {
        tlc.destroyForcibly();
      }
    }
  }

  private static Path dump() {
    return shared.resolve("lift.dot");
  }

  private static Set<Edge> edgesOfTlc() {
    StateGraph graph = TraceFiles.graph(dump(), warning -> {});
    List<State> states = graph.states();
    return graph.edges().stream()
        .map(edge -> new Edge(states.get(edge.from()), edge.action(), states.get(edge.to())))
        .collect(Collectors.toSet());
  }

  private Set<Edge> edgesTaken() {
    Set<Edge> taken = new HashSet<>();
    for (Trace trace : Fixtures.traces(out)) {
      List<State> states = trace.states();
      for (int i = 0; i < trace.steps().size(); i++) {
        taken.add(new Edge(states.get(i), trace.steps().get(i).action(), states.get(i + 1)));
      }
    }
    return taken;
  }

  @Test
  void takesExactlyTheEdgesOfTlcsOwnGraphInFewTraces() {
    Run run = Run.lockstep("generate", "--spec", LIFT, "--strategy", "cover", "--out", out);

    assertThat(run.out()).contains("16 states and 72 edges");
    assertThat(edgesTaken()).isEqualTo(edgesOfTlc());
    assertThat(Fixtures.traces(out)).hasSizeLessThan(5);
  }

  @Test
  void coversADumpAndNamesItsArgumentsFromTheSpec() {
    Run run = Run.lockstep("generate", "--graph", dump(), "--spec", LIFT, "--out", out);

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(edgesTaken()).isEqualTo(edgesOfTlc());
    assertThat(Fixtures.traces(out))
        .flatMap(Trace::steps)
        .anyMatch(step -> step.call().equals("Board(r = bob)"));
  }

  @Test
  void underSymmetryItWalksRealStatesOfTheSmallerGraph(@TempDir Path folder) throws Exception {
    String config = Files.readString(LIFT.resolveSibling("Lift.cfg")) + "SYMMETRY Swaps";
    Path spec =
        Fixtures.write(folder, "M", "EXTENDS Lift, TLC\nSwaps == Permutations(Riders)", config);

    Run run =
        Run.lockstep(
            "generate",
            "--spec",
            spec,
            "--lib",
            LIFT.getParent(),
            "--strategy",
            "cover",
            "--out",
            out);

    assertThat(run.out()).contains("12 states");
    assertThat(edgesOfTlc()).containsAll(edgesTaken());
  }

  @Test
  void aModelThatIsTooLargeIsRefused() {
    Run run =
        Run.lockstep(
            "generate", "--spec", LIFT, "--strategy", "cover", "--max-states", 15, "--out", out);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("more than 15 states");
  }
}
