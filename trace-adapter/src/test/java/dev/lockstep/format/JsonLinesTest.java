package dev.lockstep.format;

import static dev.lockstep.format.Fixtures.only;
import static dev.lockstep.format.Fixtures.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.io.InputException;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonLinesTest {
  private static final String TEXT = text("own.trace.jsonl");

  @Test
  void versionOneIsWrittenAsItIsRead(@TempDir Path folder) {
    Trace trace = only(TEXT);
    assertThat(trace.states().get(2).variables()).hasToString("{lit=(hall :> {}), log=<<\"b\">>}");
    TraceWriter.write(trace, folder.resolve("t"));
    assertThat(folder.resolve("t")).usingCharset(UTF_8).hasContent(TEXT);
  }

  @Test
  void aTraceCutAnywhereIsNeverTakenForAShortOne() throws IOException {
    byte[] plain = TEXT.strip().getBytes(UTF_8);
    for (byte[] bytes : new byte[][] {plain, FormatsTest.gzip(plain)}) {
      for (int cut = 2; cut < bytes.length; cut++) {
        byte[] start = Arrays.copyOf(bytes, cut);
        assertThatThrownBy(() -> Fixtures.read(start), "cut at %d", cut)
            .isInstanceOf(InputException.class)
            .hasMessageContaining("cut off");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          "version":1,    ; "version":2,"new":[1], ; in:1: the trace has format version 2
          "end":4         ; "end":5                ; in:6: the trace is corrupt: its end line counts 5
          {"end":4}       ; {"end":4}|{"action":"A"} ; in:7: more JSON follows the end line
          "Tick","diff"   ; "Tick","dif"           ; in:3: unknown step field "dif"
          "Tick","diff"   ; "Tick" "diff"          ; in:3: the trace is corrupt: invalid JSON
          {"action":"Tick"; rubbish{"action":"Tick"; in:3: the trace is corrupt: invalid JSON
          ["x",           ; ["?",                  ; in:5: unknown kind of change "?"
          "Remove",       ; "Remove","refused":true, ; in:5: a refused step cannot change the state
          "by":0          ; "room":0               ; in:4: "room" is given twice
          """)
  void damageIsReportedWithItsLine(String sound, String damaged, String message) {
    assertThatThrownBy(() -> only(TEXT.replace(sound, damaged.replace('|', '\n'))))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void anUnfinishedTraceLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("t"), "old");
    try (TraceWriter writer = TraceWriter.create(file, only(TEXT).header())) {
      writer.write(only(TEXT).steps().get(0));
    }
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("t");
  }
}
