package dev.lockstep.tools.cli;

import static dev.lockstep.tools.cli.Run.lockstep;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.conformance.BundledTraces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShowAndConvertTest {
  private static final String TRACE =
      """
      {"format":"lockstep-trace","version":1,"spec":"Bell","constants":{"N":2},"seed":7,"internal":["Echo"],"initial":{"rung":{"#set":[]},"by":""}}
      {"action":"Ring","args":{"n":1},"diff":[["+","rung",1]],"situations":["first"]}
      {"action":"Echo","diff":[["=","by","\\u001B[2J"]]}
      {"action":"Ring","args":{"n":1},"refused":true}
      {"end":3}
      """;
  private static final String LOG = "State 1: <Init>\nx = 0\n\nState 2: <Add(2) line 1>\nx = 2\n\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void showNumbersStepsAsReplayDoesAndKeepsEscapesAsText() throws IOException {
    Path file = write("bell", TRACE);
    assertThat(lockstep("show", file).out())
        .isEqualToNormalizingNewlines(
            file
                + """
                : 4 states, 2 steps and 1 internal step
                  spec: Bell
                  constants: N = 2
                  seed: 7
                initial state
                  rung = {}
                  by = ""
                step 1: Ring(n = 1)
                  rung gains 1
                  situation: first
                  then Echo
                    by = "\\u001b[2J"
                step 2: Ring(n = 1), refused
                """);
  }

  @Test
  void showGivesWholeStatesOfChosenSteps() throws IOException {
    Path file = write("bell", TRACE);
    assertThat(lockstep("show", file, "--steps", "2", "--states").out())
        .contains("step 2", "rung = {1}")
        .doesNotContain("step 1", "initial");
    assertThat(lockstep("show", file, "--steps", "3..").err()).contains("the last is step 2");
    assertThat(lockstep("show", file, "--json").out()).contains("\"states\":4,\"steps\":2");
  }

  @Test
  void showTakesABundledTraceByName() {
    String name = BundledTraces.all().get(0).name();
    assertThat(lockstep("show", name, "--steps", "1").out()).startsWith(name).contains("step 1: ");
  }

  @Test
  void badInputGetsOneMessageAndNoOutput() throws IOException {
    Path empty = Files.createDirectory(folder.resolve("empty"));
    write("mixed/good.trace.jsonl", TRACE);
    Map<Path, String> cases =
        Map.of(
            write("cut", TRACE.replace("{\"end\":3}", "")),
            "cut off",
            write("corrupt", TRACE.replace("\"+\"", "\"-\"")),
            "corrupt",
            write("newer", TRACE.replace("\"version\":1", "\"version\":2")),
            "version 2",
            write("clean.out", "TLC2 Version 2.18\nModel checking completed.\n"),
            "holds no trace",
            write("mixed/zero.trace.jsonl", "").getParent(),
            "the file is empty",
            empty,
            "no traces");
    cases.forEach(
        (path, cause) -> {
          Path out = folder.resolve("out");
          for (Run run :
              List.of(
                  lockstep("show", path), lockstep("convert", path, "--to", "itf", "--out", out))) {
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
            assertThat(run.err().lines())
                .singleElement()
                .asString()
                .contains(path.toString(), cause);
          }
          assertThat(out).doesNotExist();
        });
  }

  @Test
  void throughItfAndBackGivesTheSameBytes() throws IOException {
    lockstep(
        "convert", write("bell.trace.jsonl", TRACE), "--to", "itf", "--out", folder.resolve("a"));
    lockstep(
        "convert",
        folder.resolve("a/bell.itf.json"),
        "--to",
        "jsonl",
        "--out",
        folder.resolve("b"));
    assertThat(folder.resolve("b/bell.trace.jsonl")).hasContent(TRACE);
  }

  @Test
  void everyTraceGetsAFileOfItsOwn() throws IOException {
    write("in/many.out", LOG.repeat(10));
    write("in/one.out", LOG);
    write("in/deeper/one.log", LOG);
    write("in/notes.txt", "to do");
    Run run =
        lockstep("convert", folder.resolve("in"), "--to", "jsonl", "--out", folder.resolve("out"));
    assertThat(run.err()).contains("skipped", "notes.txt");
    assertThat(folder.resolve("out").toFile().list())
        .hasSize(12)
        .contains(
            "many-01.trace.jsonl", "many-10.trace.jsonl", "one.trace.jsonl", "one_2.trace.jsonl");
    assertThat(lockstep("show", folder.resolve("in/many.out#10")).out())
        .containsOnlyOnce("initial state");
  }

  @Test
  void convertNeverWritesOverItsInput() throws IOException {
    Path file = write("bell.trace.jsonl", "kept by hand\n" + TRACE);
    Run run = lockstep("convert", file, "--to", "jsonl", "--out", folder.resolve("."));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(file).content().startsWith("kept by hand");
  }

  @Test
  void whatATraceLacksIsSaidOrRecoveredFromTheSpec() throws IOException {
    Path states = write("states.json", "[{\"seen\": []}, {\"seen\": [\"b\"]}]");
    assertThat(lockstep("show", states).err()).contains("missing from 1 step", "leniently");
    Path spec =
        write(
            "Visits.tla",
            """
            ---- MODULE Visits ----
            CONSTANT Rooms
            VARIABLE seen
            Init == seen = {}
            Visit(room) == seen' = seen \\cup {room}
            Next == \\E r \\in Rooms : Visit(r)
            ====
            """);
    write("Visits.cfg", "CONSTANT Rooms = {a, b}\nINIT Init\nNEXT Next\n");
    Run run = lockstep("show", states, "--spec", spec);
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("step 1: Visit(room = b)", "seen gains b");
  }
}
