package dev.lockstep.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.format.TraceFiles;
import dev.lockstep.trace.State;
import dev.lockstep.value.Value;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Replays, in a JVM of its own, a trace that is larger than the heap. */
class HugeTraceTest {
  private static final String PAD = "x".repeat(200);

  enum Format {
    JSON_LINES(
        "{\"format\":\"lockstep-trace\",\"version\":1,\"initial\":{\"n\":0,\"s\":\"\"}}\n",
        "{\"action\":\"Tick\",\"diff\":[[\"=\",\"n\",$N],[\"=\",\"s\",\"$N" + PAD + "\"]]}\n",
        "{\"end\":true}\n"),
    ITF(
        "{\"states\":[{\"n\":0,\"s\":\"\"}",
        ",{\"n\":$N,\"s\":\"$N" + PAD + "\",\"mbt::actionTaken\":\"Tick\"}",
        "]}"),
    TLC_LOG(
        "State 1: <Init>\n/\\ n = 0\n/\\ s = \"\"\n\n",
        "State $M: <Tick>\n/\\ n = $N\n/\\ s = \"$N" + PAD + "\"\n\n",
        "Finished in 00s\n");

    final String head;
    final String step;
    final String tail;

    Format(String head, String step, String tail) {
      this.head = head;
      this.step = step;
      this.tail = tail;
    }
  }

  @TempDir Path folder;

  @Tag("slow")
  @ParameterizedTest
  @EnumSource
  void aGigabyteReplaysInAQuarterOfThat(Format format) throws Exception {
    replay(format, 1024, 256);
  }

  @ParameterizedTest
  @EnumSource
  void memoryDoesNotGrowWithTheTrace(Format format) throws Exception {
    replay(format, 24, 12);
  }

  private void replay(Format format, int megabytes, int heap)
      throws IOException, InterruptedException {
    Path file = folder.resolve("huge");
    long steps = 0;
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(format.head);
      for (long size = 0; size < (long) megabytes << 20; ) {
        steps++;
        String line = format.step.replace("$N", "" + steps).replace("$M", "" + (steps + 1));
        out.write(line);
        size += line.length();
      }
      out.write(format.tail);
    }
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap + "m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Counter.class.getName(),
                file.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .endsWith("passed " + steps);
    assertThat(child.waitFor()).isZero();
  }

  static final class Counter implements SpecAdapter {
    private long count;

    public static void main(String[] args) {
      Verdict verdict =
          Replay.run(TraceFiles.open(Path.of(args[0]), System.out::print).get(0), new Counter());
      System.out.print((verdict.passed() ? "passed " : "failed ") + verdict.steps());
    }

    @Override
    public void start(Map<String, Value> constants, State initial) {
      count = 0;
    }

    @Override
    public boolean apply(Call call) {
      count++;
      return true;
    }

    @Override
    public Map<String, ?> observe() {
      return Map.of("n", count, "s", count == 0 ? "" : count + PAD);
    }
  }
}
