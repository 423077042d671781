package dev.lockstep.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.io.InputException;
import dev.lockstep.trace.TraceSource;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  private static final String OWN =
      "{\"format\":\"lockstep-trace\",\"version\":1,\"initial\":{\"x\":";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        OWN + "; {\"#map\":[[1,; ]]}; }}|{\"end\":0}",
        "{\"states\":[{\"x\":; [; ]; }]}",
        "State 1: <Init>|x =; <<; >>; ||Finished in 00s",
        "digraph G {|1 [label=\"x =; {; }; \",style = filled]|}"
      })
  void nestingIsReadUpToTheLimitAndRefusedPastIt(
      String head, String open, String close, String tail) {
    String form = (head + "%s1%s" + tail).replace('|', '\n');
    assertThat(Fixtures.only(form.formatted(open.repeat(200), close.repeat(200))).states())
        .hasSize(1);
    for (int depth : new int[] {201, 100_000}) {
      assertThatThrownBy(
              () -> Fixtures.only(form.formatted(open.repeat(depth), close.repeat(depth))))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("limit of 200 levels");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        OWN + "\"; a",
        "{\"states\":[{\"x\":\"; a",
        "[{\"x\":\"; a",
        "State 1: <Init>|x = \"; a",
        "digraph G {|1 [label=\"; a"
      })
  void anEndlessLineIsRefusedWithoutReadingItAll(String head, char filler) {
    InputFile endless =
        new InputFile(
            "in",
            () ->
                new SequenceInputStream(
                    new ByteArrayInputStream(head.replace('|', '\n').getBytes(UTF_8)),
                    repeating(filler)));
    assertThatThrownBy(() -> TraceFiles.read(endless, warning -> {}).forEach(TraceSource::load))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("limit of 16 MiB");
  }

  private static InputStream repeating(char filler) {
    return new InputStream() {
      @Override
      public int read() {
        return filler;
      }

      @Override
      public int read(byte[] into, int offset, int length) {
        Arrays.fill(into, offset, offset + length, (byte) filler);
        return length;
      }
    };
  }
}
