package dev.lockstep.tools.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.tools.cli.Run;
import dev.lockstep.tools.tlc.Fixtures;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.Value;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateTest {
  private static final String COUNTER =
      "EXTENDS Naturals\nVARIABLES x, y\nInit == x = 0 /\\ y = 0\n"
          + "Next == x' = x + 1 /\\ y' = y\n";
  private static final String CONFIG = "INIT Init\nNEXT Next\n";

  @TempDir Path folder;

  private Run generate(Path spec, String out, Object... more) {
    Object[] base = {
      "generate", "--strategy", "random", "--spec", spec, "--out", folder.resolve(out)
    };
    return Run.lockstep(Stream.concat(Stream.of(base), Stream.of(more)).toArray());
  }

  private List<Trace> traces(String out) {
    return Fixtures.traces(folder.resolve(out));
  }

  @Test
  void tracesRunToTheGoalAndSayWhatTheyReachAndMiss() {
    Run run = generate(Fixtures.spec("Mailroom"), "out", "--const", "Capacity=2");

    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("10 traces", "reached: desk-full", "missed:  never-happens");
    for (Trace trace : traces("out")) {
      assertThat(trace.header().constants()).containsEntry("Capacity", Value.of(2));
      assertThat(trace.steps()).filteredOn(trace.header()::isInternal).hasSize(4);
      assertThat(trace.steps()).flatMap(Step::situations).containsExactly("desk-full");
    }
    assertThat(traces("out")).flatMap(Trace::steps).anyMatch(Step::refused);
  }

  @Test
  void theSameSeedGivesTheSameBytesOnAnyThreadsAndInShards() throws Exception {
    String body =
        """
        EXTENDS Naturals, TLC
        VARIABLES x, names
        Init == x = RandomElement(1..1000) /\\ names = {}
        Name(k) == names' = names \\cup {ToString(x + k)} /\\ x' = RandomElement(1..9)
        Drop(name) == names' = names \\ {name} /\\ x' = x
        Least == names # {} /\\ names' = {CHOOSE name \\in names : TRUE} /\\ x' = x
        Next == (\\E k \\in 1..9 : Name(k)) \\/ (\\E name \\in names : Drop(name)) \\/ Least
        """;
    Path spec = Fixtures.write(folder, "Dice", body, CONFIG);

    generate(spec, "one", "--seed", 5, "--threads", 1);
    generate(spec, "two", "--seed", 5, "--threads", 2);
    generate(spec, "shards", "--seed", 5, "--shard", "1/2");
    assertThat(traces("shards")).hasSize(5);
    generate(spec, "shards", "--seed", 5, "--shard", "2/2");

    assertThat(Fixtures.contents(folder.resolve("one")))
        .hasSize(10)
        .isEqualTo(Fixtures.contents(folder.resolve("two")))
        .isEqualTo(Fixtures.contents(folder.resolve("shards")));
    assertThat(traces("one").stream().map(Trace::steps).distinct()).hasSize(10);
  }

  @Test
  void aSpecWithNoConventionsRunsWithinItsConstraint() {
    assertThat(generate(Fixtures.spec("Lift"), "out").exit()).isZero();

    assertThat(traces("out")).allMatch(trace -> trace.steps().size() == 100);
    assertThat(traces("out").stream().map(trace -> trace.header().initial()).distinct()).hasSize(2);
    assertThat(traces("out").stream().flatMap(trace -> trace.states().stream()))
        .extracting(state -> state.get("floor").asInt())
        .containsOnly(0, 1, 2, 3);
  }

  @Test
  void aViolationIsSavedEvenIfOnlyAnOverrideReadsTheVariable() {
    String body = COUNTER + "Small == y < 3\nReally == x < 3\nSafe == y = 0 /\\ (Small \\/ y > 5)";
    Path spec =
        Fixtures.write(folder, "M", body, CONFIG + "CONSTANT Small <- Really INVARIANT Safe");

    Run run = generate(spec, "out", "--threads", 2);

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("Safe is violated at step 3");
    assertThat(traces("out")).singleElement().matches(trace -> trace.steps().size() == 3);
  }

  @Test
  void actionPropertiesAreCheckedAndOutrankALaterError() {
    String body =
        COUNTER.replace("y' = y", "y' = <<1, 2, 0>>[x + 1]") + "Rises == [][y' > y]_<<x, y>>";
    Path spec = Fixtures.write(folder, "M", body, CONFIG + "PROPERTY Rises");

    Run run = generate(spec, "out", "--json");

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("\"violation\":{\"name\":\"Rises\",\"step\":3");
  }

  @Test
  void aGoalOutOfReachIsReportedAndDepthIgnoresIt() {
    Path spec = Fixtures.write(folder, "M", COUNTER + "Goal == y = 1", CONFIG);

    assertThat(generate(spec, "far", "--traces", 1).err())
        .contains("1 of 1 trace did not reach the Goal", "gave up after 50,000 steps");
    assertThat(generate(spec, "near", "--traces", 1, "--depth", 5).err()).isEmpty();
  }

  @Test
  void constantsMayBeNegativeOrExpressions() {
    String body = COUNTER + "CONSTANTS Low, Ids, Ks\nPair == 0";
    Path spec =
        Fixtures.write(folder, "M", body, CONFIG + "CONSTANTS Low = -1 Ids = 0 Ks = {1, -2}");

    generate(spec, "out", "--traces", 1, "--const", "Ids=1..2", "--const", "Pair=<<1, \"a\">>");

    assertThat(traces("out").get(0).header().spec()).isEqualTo("M");
    assertThat(traces("out").get(0).header().constants())
        .hasToString("{Ids={1, 2}, Ks={-2, 1}, Low=-1, Pair=<<1, \"a\">>}");
  }

  @Test
  void aSmallModelsRememberedStepsAreThoseOfTheUntouchedTlc() throws Exception {
    for (String module : List.of("Lift", "Mailroom")) {
      generate(Fixtures.spec(module), "ours", "--traces", 30, "--threads", 1);
      generate(
          Fixtures.spec(module),
          "plain",
          "--traces",
          30,
          "--threads",
          1,
          "--tla2tools",
          Fixtures.tlcJar());
    }

    assertThat(Fixtures.contents(folder.resolve("ours")))
        .hasSize(60)
        .isEqualTo(Fixtures.contents(folder.resolve("plain")));
  }

  @Test
  void aConstraintOnTheLevelEndsATraceAndAConstantNamedGoalDoesNot() {
    String body =
        COUNTER.replace("Naturals", "Naturals, TLC")
            + "CONSTANT Goal\nFour == 4\nShort == TLCGet(\"level\") <= Goal";
    Path spec =
        Fixtures.write(folder, "M", body, CONFIG + "CONSTANT Goal <- Four CONSTRAINT Short");

    assertThat(generate(spec, "out", "--traces", 2).err())
        .contains("2 of 2 traces ended early", "nothing is enabled after 4 steps");
  }

  @Test
  void modulesComeFromFoldersAndJars() throws Exception {
    Fixtures.write(folder.resolve("lib"), "Base", COUNTER, "");
    Path jar = folder.resolve("more.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("More.tla"));
      Files.copy(Fixtures.write(folder.resolve("tmp"), "More", "EXTENDS Base", ""), zip);
    }
    Path spec = Fixtures.write(folder, "M", "EXTENDS More", CONFIG + "ALIAS Unused");

    Run run = generate(spec, "out", "--lib", jar, "--lib", folder.resolve("lib"), "--json");

    assertThat(run.out()).startsWith("{\"traces\":10,\"steps\":1000,");
  }
}
