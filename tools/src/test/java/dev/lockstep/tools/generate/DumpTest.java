package dev.lockstep.tools.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.tools.cli.Run;
import dev.lockstep.tools.tlc.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Covering a graph that TLC dumped says no more than the graph shows. */
class DumpTest {
  private static final String BODY =
      """
      EXTENDS TLC
      CONSTANT P
      VARIABLE on
      Init == on = {}
      Add(p) == p \\notin on /\\ on' = on \\cup {p}
      Next == \\E p \\in P : Add(p)
      Swaps == Permutations(P)
      NotAll == on # P\
      """;
  private static final String CONFIG = "INIT Init NEXT Next CONSTANT P = {a, b} ";
  private static final String REDUCED =
      """
      1 [label="on = {}",style = filled]
      2 [label="on = {a}"];
      3 [label="on = {a, b}"];
      1 -> 2 [label="Add(a)"];
      2 -> 3 [label="Add(b)"];
      """;
  private static final String MERGED = "1 -> 2 [label=\"Add(b)\"];\n";
  private static final String OTHER_HALF =
      """
      4 [label="on = {b}"];
      1 -> 4 [label="Add(b)"];
      4 -> 3 [label="Add(a)"];
      """;

  @TempDir Path folder;

  private Path dump(String statements) throws IOException {
    return Files.writeString(folder.resolve("g.dot"), "strict digraph G {\n" + statements + "}");
  }

  private Run cover(Path dump, String config) {
    Path spec = Fixtures.write(folder, "M", BODY, CONFIG + config);
    return Run.lockstep("generate", "--graph", dump, "--spec", spec, "--out", folder.resolve("o"));
  }

  @Test
  void onlyAGraphReducedBySymmetryIsWarnedOf() throws IOException {
    assertThat(Run.lockstep("generate", "--graph", dump(REDUCED + MERGED), "--out", folder).err())
        .contains("a swap of a and b", "SYMMETRY");
    assertThat(Run.lockstep("generate", "--graph", dump(REDUCED + OTHER_HALF), "--out", folder))
        .extracting(Run::exit, Run::err)
        .containsExactly(0, "");
  }

  @Test
  void aStateThatIsGivenTwiceMustBeTheSame() throws IOException {
    Path same = dump(REDUCED + "2 [label=\"on = {a}\"];\n");
    assertThat(Run.lockstep("generate", "--graph", same, "--out", folder).exit()).isZero();

    Path other = dump(REDUCED + "2 [label=\"on = {b}\"];\n");
    assertThat(Run.lockstep("generate", "--graph", other, "--out", folder).err())
        .contains("g.dot:7: the state 2 is given again");
  }

  @Test
  void withItsSpecSuchAGraphGivesBehaviours() throws IOException {
    assertThat(cover(dump(REDUCED + MERGED), "SYMMETRY Swaps").err()).contains("SYMMETRY");

    Run run = Run.lockstep("validate", "--spec", folder.resolve("M.tla"), folder.resolve("o"));
    assertThat(run.out()).contains("Accepted 2 logs, 3 steps");
  }

  @Test
  void theSpecsInvariantsAreCheckedOnTheGraph() throws IOException {
    Run run = cover(dump(REDUCED + OTHER_HALF), "INVARIANT NotAll");

    assertThat(run.out()).contains("NotAll is violated at step 2");
    assertThat(run.exit()).isEqualTo(1);
  }
}
