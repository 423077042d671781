package dev.lockstep.format;

import static dev.lockstep.format.Fixtures.only;
import static dev.lockstep.format.Fixtures.text;
import static dev.lockstep.format.FormatsTest.gzip;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.io.InputException;
import dev.lockstep.trace.Trace;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a file holds beside its first trace is read or refused, and never dropped. */
class WholeFileTest {
  private static final List<String> FILES = FormatsTest.FILES;
  private static final Set<String> LOGS =
      Set.of("plain.out", "tool.out", "difftrace.out", "simulation");

  static Stream<Arguments> pairs() {
    return FILES.stream().flatMap(a -> FILES.stream().map(b -> Arguments.of(a, b)));
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  private static byte[] bytes(String file) {
    return text(file).getBytes(UTF_8);
  }

  private static void assertRefused(byte[] file) {
    assertThatThrownBy(() -> Fixtures.read(file, warning -> {}))
        .isInstanceOf(InputException.class)
        .isNotInstanceOf(NoTraceException.class)
        .hasMessageStartingWith("in:");
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void twoFilesJoinedGiveBothTracesOrAnError(String first, String second) throws IOException {
    byte[] a = bytes(first);
    byte[] b = bytes(second);
    for (byte[] both :
        List.of(join(a, b), join(a, "\uFEFF".getBytes(UTF_8), b), join(gzip(a), gzip(b)))) {
      if (LOGS.contains(first) && LOGS.contains(second)) {
        assertThat(Fixtures.read(both))
            .extracting(Trace::states)
            .containsExactly(only(text(first)).states(), only(text(second)).states());
      } else {
        assertRefused(both);
      }
    }
    assertRefused(join(a, gzip(b)));
    assertRefused(join(gzip(a), b));
    assertRefused(join(a, ("\uFEFF" + text(second)).getBytes(UTF_16LE)));
  }

  @ParameterizedTest
  @FieldSource("FILES")
  void gzipMembersAreOneTextWhereverItIsSplit(String file) throws IOException {
    byte[] text = bytes(file);
    for (int at = 0; at <= text.length; at += 97) {
      byte[] first = gzip(Arrays.copyOf(text, at));
      byte[] second = gzip(Arrays.copyOfRange(text, at, text.length));
      assertThat(Fixtures.read(join(first, second, gzip(new byte[0]))))
          .containsExactly(only(text(file)));
    }
    for (int cut = 1; cut < 14; cut++) {
      assertRefused(join(gzip(text), Arrays.copyOf(gzip(text), cut)));
    }
  }

  @Test
  void anArrayBeforeATlcLogDoesNotHideItsTrace() {
    List<String> warnings = new ArrayList<>();
    String array = "[{\"step\":\"build\",\"status\":\"ok\"}]\n";
    assertThat(Fixtures.read(array + text("plain.out"), warnings::add))
        .containsExactly(only(text("plain.out")));
    assertThat(warnings).singleElement().asString().startsWith("in:1: this JSON array is skipped");
    assertThatThrownBy(() -> only(array + "TLC2 Version 2.18\nFinished in 00s\n"))
        .hasMessage("in: this TLC log holds no trace");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          {"states":[{"n":0}]}|{"states":[{"n":7}]}    ; in:2: more JSON follows the JSON document
          {"states":[|{"n":0}]}{"states":[{"n":7}]}    ; in:2: more JSON follows
          {"states":[{"n":0}]}|done|,{"n":7}]}         ; in:3: more JSON follows
          [{"n":0}]||[{"n":7}]                         ; in:3: more JSON follows
          [{"n":0}]|[|{"n":7}]                         ; in:2: more JSON follows
          {"vars":["n",|{"n":|State 2: <N>|{"states":[{"n":7}]} ; in:3: part of another trace stands before
          {"action":"Flip"}|HEADER}|{"end":true}       ; in:1: a step or a state stands before the header
          {"end":0}|HEADER}|{"end":true}               ; in:1: a step or a state stands before the header
          HEADER}|{"end":true}|12:00 HEADER}           ; in:3: part of another trace follows the end line
          HEADER,"initial":{"n":7},"initial":{}}       ; in:1: the trace is corrupt: the key 'initial' is given twice
          HEADER}|{"action":"A","action":"B"}          ; in:2: "action" is given twice
          HEADER}|{"args":{"k":1},"args":{"k":2}}      ; in:2: "args" is given twice
          {"states":[{"n":0}],"states":[{"n":7}]}      ; in:1: the key 'states' is given twice
          {"states":[{"n":0,"n":7}]}                   ; in:1: the key 'n' is given twice
          {"states":[{"n":0}],"loop":7,"loop":0}       ; in:1: the key 'loop' is given twice
          {"vars":["n","on"],"states":[{"n":0},|{"n":2,"on":false}]} ; in:1: the state lacks the variable on, which "vars" lists
          {"states":[{"n":0}],"vars":["n","on"]}       ; in:1: the state lacks the variable on
          {"params":["K"],"states":[{"K":1,"n":0},|{"K":2,"n":0}]} ; in:2: the parameter K differs
          {"states":[{"n":0,"mbt::nondetPicks":{}}]}   ; in:1: the state has mbt::nondetPicks, but no
          {"state":[ONE,TWO],"action":[[ONE,ACT,TWO],[ONE,ACT,TWO]]} ; in:1: the edge from state 1 is one too many
          {"state":[ONE,TWO],"action":[[TWO,ACT,ONE],[TWO,ACT,TWO]]} ; in:1: the edge from state 2 is one too many
          {"state":[ONE,TWO],"action":[[ONE,ACT,ONE]]} ; in: the loop starts at state 1
          {"state":[ONE],"action":[[ONE,ACT,TWO]]}     ; in: an edge has a state 2 that is not
          {"state":[ONE,TWO],"action":[[ONE,ACT,[2,{"n":7}]]]} ; in: an edge has a state 2 that is not
          {"state":[ONE,TWO],"action":[[ONE,ACT,[3,{"n":7}]]]} ; in:1: an edge skips from state 1 to state 3
          State 1: <I>|x = 1||Back to state 4: <N>|    ; in:4: the log is corrupt: the loop goes to state 4 of 1
          State 1: <I>|x = 1||Back to state 1: <N>|State 2: <N>|x = 7|| ; in:5: the log is corrupt: state 2 follows the trace's loop
          State 1: <I>|x = 1||State 2: <N>|x = 2||Back to state 1|State 3: Stuttering| ; in:8: the log is corrupt: the trace has two loops
          """)
  void whatCannotBeReadIsRefusedWithItsPlace(String text, String message) {
    String file =
        text.replace('|', '\n')
            .replace("HEADER", "{\"format\":\"lockstep-trace\",\"version\":1")
            .replace("ONE", "[1,{\"n\":0}]")
            .replace("TWO", "[2,{\"n\":1}]")
            .replace("ACT", "{\"name\":\"Up\"}");
    assertThatThrownBy(() -> only(file + "\n"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void anEdgeAfterTheEndOfAGraphIsRefused() {
    assertRefused((text("graph.dot") + "\n1 -> 2 [label=\"Tick\"];\n").getBytes(UTF_8));
  }
}
