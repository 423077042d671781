package dev.lockstep.format;

import static dev.lockstep.format.Fixtures.only;
import static dev.lockstep.format.Fixtures.text;
import static dev.lockstep.value.TlaParser.parse;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.io.InputException;
import dev.lockstep.replay.Lenient;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.Value;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
  static final List<String> FILES =
      List.of(
          "plain.out",
          "tool.out",
          "difftrace.out",
          "simulation",
          "dump.tla",
          "dump.json",
          "graph.dot",
          "quint.itf.json",
          "own.trace.jsonl");

  private static final String ON = "{[level |-> -1, since |-> <<>>]}";
  private static final List<State> LAMP =
      List.of(lamp("{}", "{0, 1}", 10), lamp(ON, "{0, 1}", 110), lamp(ON, "{1}", 1110));

  private static State lamp(String hall, String dim, int count) {
    return new State(
        Map.of(
            "lit", parse("hall :> " + hall + " @@ porch :> {}"),
            "dim", parse(dim),
            "count", Value.of(count),
            "sign", Value.of("State 2: <Fake> \"/\\ count = 0\" @!@!@ENDMSG 2217 @!@!@ é")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"plain.out", "tool.out", "difftrace.out", "simulation", "dump.tla", "graph.dot"})
  void everyFormOfOneBehaviourReadsTheSame(String file) {
    Trace trace = only(text(file));
    assertThat(trace.states()).isEqualTo(LAMP);
    assertThat(trace.steps()).extracting(Step::action).containsExactly("Switch", "Tick");
    assertThat(trace.steps().get(0).arguments().values())
        .containsExactly(parse("hall"), parse("-1"));
  }

  @Test
  void tlcJsonIsSortedMarkedLossyAndMatchesLeniently() {
    Trace trace = only(text("dump.json"));
    assertThat(trace.header().lossy()).isTrue();
    assertThat(trace.header().meta()).containsEntry(TraceFiles.LOOP, "1");
    assertThat(trace.steps().get(0).call()).isEqualTo("Switch(room = \"hall\", by = -1)");
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        Value recorded = TlaFunction.record(trace.states().get(i).variables());
        assertThat(Lenient.matches(recorded, TlaFunction.record(LAMP.get(j).variables())))
            .isEqualTo(i == j);
      }
    }
  }

  @Test
  void aBareArrayOfStatesHasUnnamedSteps() {
    Trace trace = only("[{\"x\": {\"#set\": 1}}, {\"x\": 2}]");
    assertThat(trace.header().initial().get("x")).isEqualTo(parse("\"#set\" :> 1"));
    assertThat(trace.steps()).extracting(Step::isNamed).containsExactly(false);
  }

  @Test
  void itfGivesConstantsActionsAndQualifiedNames() {
    Trace trace = only(text("quint.itf.json"));
    assertThat(trace.header().constants()).isEqualTo(Map.of("Size", Value.of(2)));
    assertThat(trace.header().meta()).containsEntry(TraceFiles.LOOP, "0");
    assertThat(trace.header().initial().variables())
        .isEqualTo(
            Map.of("a::n", parse("-100000000000000000000"), "b::n", parse("<<1, \"x\">> :> Int")));
    assertThat(trace.steps()).extracting(Step::call).containsExactly("put(k = 4)");
  }

  @ParameterizedTest
  @FieldSource("FILES")
  void howAFileWasSavedChangesNothing(String file) throws IOException {
    String text = text(file);
    String windows = text.replace("\n", "\r\n");
    String noise = "$ make check\n{\"level\":\"info\"}\n[ok] {not json\n";
    List<byte[]> variants =
        List.of(
            ("\uFEFF" + text).getBytes(UTF_8),
            ("\uFEFF" + windows).getBytes(UTF_16LE),
            ("\uFEFF" + text).getBytes(UTF_16BE),
            text.getBytes(UTF_16LE),
            gzip(("\uFEFF" + windows).getBytes(UTF_16LE)),
            windows.getBytes(UTF_8),
            text.replace("\n", "\r").getBytes(UTF_8),
            text.replace("\n", " \t\n").getBytes(UTF_8),
            text.replace("\n", "\n\n").getBytes(UTF_8),
            text.replaceAll("\n+", "\n").strip().getBytes(UTF_8),
            text.indent(4).getBytes(UTF_8),
            ("\n\n" + noise + text + "\nmake: done\n").getBytes(UTF_8));
    for (int i = 0; i < variants.size(); i++) {
      assertThat(Fixtures.read(variants.get(i))).as("variant %d", i).containsExactly(only(text));
    }
  }

  @ParameterizedTest
  @FieldSource("FILES")
  void aValueInALegacyCodePageIsRefusedRatherThanGarbled(String file) {
    assertThatThrownBy(() -> Fixtures.read(text(file).getBytes(ISO_8859_1)))
        .isInstanceOf(InputException.class)
        .hasMessageMatching("in:\\d+: .*not UTF-8.*");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain.out", "tool.out", "simulation", "dump.tla", "graph.dot"})
  void colourCodesAndNoBreakSpacesOutsideStringsChangeNothing(String file) {
    String pasted =
        text(file)
            .replaceAll("(?m)^(?!Counter).+$", "\033[31m$0\033[0m")
            .replace(" |-> ", "\u00a0|->\u00a0");
    assertThat(only(pasted).states()).isEqualTo(LAMP);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ''                                         ; in: not a trace: the file is empty
          Dear diary                                 ; in: not a trace: expected
          {"name": "a package"}                      ; in: not a trace: its JSON has neither
          TLC2 Version 2.18|Finished in 00s          ; in: this TLC log holds no trace
          State 1:|x = 1||State 2:|x = 5|            ; in: not a trace
          digraph G {|a -> b|}                       ; in: this graph holds no trace
          {"#meta": {}, "states": []}                ; in: this ITF file holds no trace
          {"states": [{"x": 1},|{"x":                ; in:2: the file is cut off
          {"states": [{"x": 1},|{"y": 1}]}           ; in:2: the state lacks the variable x
          {"states": [{"x": 1.5}]}                   ; in:1: expected a TLA+ value, found 1.5
          {"states": [{"x": {"#bag": []}}]}          ; in:1: unknown tag "#bag"
          {"states": [{"x": 1}], "loop": 1}          ; in:1: the loop goes to state 1
          {"state": [[1, {"x": 1}], [3, {"x": 2}]]}  ; in: state 2 is missing
          State 1: <I>|x = 1||State 3: <N>|x = 2||   ; in:4: the log is corrupt: state 3 follows state 1
          State 1: <I>|x = {1,||State 2: <N>|x = 2|| ; in:2: in x, expected a value
          """)
  void aFileWithNoSoundTraceSaysWhy(String text, String message) {
    assertThatThrownBy(() -> only(text.replace('|', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
