package dev.lockstep.tools.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import org.junit.jupiter.api.Test;

class TlcOutputTest {
  private static final String SUCCESS = message(2193, 0, "Model checking completed.");
  private static final String FINISHED = message(2186, 0, "Finished in 01s");

  @Test
  void readsTheCountsOfAFinishedSearch() throws IOException {
    TlcOutput output = read(SUCCESS + counts(0) + FINISHED);

    assertThat(output.isExhausted()).isTrue();
    assertThat(output.extent()).isEqualTo(new Extent.Search(1200, 3400, 0));
  }

  @Test
  void successAfterAnErrorIsNotBelieved() throws IOException {
    TlcOutput output = read(message(1000, 1, "a worker threw") + SUCCESS + counts(0) + FINISHED);

    assertThat(output.isExhausted()).isFalse();
    assertThat(output.problem()).isEqualTo("a worker threw");
  }

  @Test
  void successWithStatesLeftIsNotBelieved() throws IOException {
    assertThat(read(SUCCESS + counts(7) + FINISHED).isExhausted()).isFalse();
  }

  @Test
  void aSearchThatDiesIsNeitherPassedNorViolated() throws IOException {
    TlcOutput output = read(counts(0) + "Caused by: no class\n\t... 6 more\n");

    assertThat(output.isExhausted()).isFalse();
    assertThat(output.violated()).isEmpty();
    assertThat(output.problem()).contains("stopped before it finished", "no class");
  }

  @Test
  void anErrorKeepsTheCauseThatIsNestedInIt() throws IOException {
    TlcOutput output = read(message(2111, 1, "Evaluating failed.\n" + message(2178, 0, "No key.")));

    assertThat(output.problem()).isEqualTo("Evaluating failed.\nNo key.");
  }

  private static TlcOutput read(String text) throws IOException {
    TlcOutput output = new TlcOutput(new Heard(), () -> {});
    output.read(new BufferedReader(new StringReader(text)), Writer.nullWriter());
    return output;
  }

  private static String counts(int left) {
    return message(
        2199, 0, "3,400 states generated, 1,200 distinct states found, " + left + " states left.");
  }

  private static String message(int code, int severity, String text) {
    return "@!@!@STARTMSG %d:%d @!@!@\n%s\n@!@!@ENDMSG %d @!@!@\n"
        .formatted(code, severity, text, code);
  }
}
