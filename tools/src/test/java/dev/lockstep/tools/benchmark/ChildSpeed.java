package dev.lockstep.tools.benchmark;

import dev.lockstep.conformance.Harness;
import dev.lockstep.tools.tlc.ModelSource;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The cost of the wire: whole replays against an {@link Answerer}, and the same lines through cat.
 */
final class ChildSpeed {
  private ChildSpeed() {}

  static void measure(List<String> protocols, Path scratch) throws IOException {
    Speed.heading("Child", "Echo, µs a request", "Replay", "Ratio");
    measure("A node that sends its whole state", "bullshark", "bullshark_node.py", scratch);
    measure("An orderer", "aleph", "aleph_orderer.py", scratch);
  }

  private static void measure(String label, String protocol, String example, Path scratch)
      throws IOException {
    Corpus corpus = Corpus.generate(ModelSource.ofProtocol(protocol), 10, null, scratch);
    Path requests = scratch.resolve("requests");
    Path replies = scratch.resolve("replies");
    String recording =
        "tee '%s' | python3 -B examples/python/%s | tee '%s'".formatted(requests, example, replies);
    try (Harness harness = Harness.ofCommand(recording)) {
      corpus.replay(harness);
    }
    List<String> lines = Files.readAllLines(requests).stream().skip(1).toList();
    String answerer =
        Jvm.command(Answerer.class, replies).stream().collect(Collectors.joining("' '", "'", "'"));
    Process cat = new ProcessBuilder("cat").start();
    try (Harness harness = Harness.ofCommand(answerer);
        Writer out = cat.outputWriter();
        BufferedReader in = cat.inputReader()) {
      double[] seconds =
          Stopwatch.compare(() -> echo(lines, out, in), () -> corpus.replay(harness));
      double micros = 1e6 / lines.size();
      Speed.row(
          "%s | %.1f | %.1f | %.2fx",
          label, seconds[0] * micros, seconds[1] * micros, seconds[1] / seconds[0]);
    }
  }

  static void echo(List<String> lines, Writer out, BufferedReader in) throws IOException {
    for (String line : lines) {
      out.write(line + "\n");
      out.flush();
      if (in.readLine() == null) {
        throw new IOException("cat has ended");
      }
    }
  }
}
